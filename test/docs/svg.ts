import wrapAnsi from 'wrap-ansi';

const WIDTH = 760;
const MARGIN = 24;
const LINE = 22;
const COLUMNS = { terminal: 82, chat: 84 };
const AVATAR = 36;
const CHARACTER_WIDTH = 7.6;
const COLOURS = { night: '#1b1340', gold: '#f4c95d', glass: '#9479f2', pale: '#ece6ff', grey: '#6b6880' };

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const wrapped = (text, columns) => wrapAnsi(text, columns).split('\n');
const label = (x, y, text, style) => `<text x="${x}" y="${y}" ${style}>${escaped(text)}</text>`;

function picture(title, height, font, background, shapes) {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" ${font}>`,
    `<title>${escaped(title)}</title>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="10" fill="${background}" stroke="#d5d2e0"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}

/** Each of `lines` is `{ text, isTyped }`. */
export function terminalPicture(title, lines) {
  const shapes = lines
    .flatMap(({ text, isTyped }) => wrapped(text, COLUMNS.terminal).map((row) => ({ row, isTyped })))
    .map(({ row, isTyped }, index) =>
      label(MARGIN, MARGIN + (index + 0.7) * LINE, row, `fill="${isTyped ? COLOURS.gold : COLOURS.pale}"`),
    );
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14"';
  return picture(title, 2 * MARGIN + shapes.length * LINE, font, COLOURS.night, shapes);
}

function buttonRow(left, top, buttons) {
  let x = left;
  return buttons.flatMap((button) => {
    const [start, width] = [x, Math.round(button.length * CHARACTER_WIDTH) + MARGIN];
    x += width + 8;
    return [
      `<rect x="${start}" y="${top}" width="${width}" height="28" rx="5" fill="#fff" stroke="#b5b1c7"/>`,
      label(start + width / 2, top + 19, button, 'text-anchor="middle" font-size="13" font-weight="bold"'),
    ];
  });
}

/** Each of `messages` is `{ speaker, text, buttons, inThread }`. */
export function chatPicture(title, channel, messages) {
  const shapes = [label(MARGIN, 32, channel, 'font-weight="bold"'), `<path d="M1 48H${WIDTH - 1}" stroke="#d5d2e0"/>`];
  let top = 64;
  for (const { speaker, text, buttons = [], inThread } of messages) {
    const left = inThread ? MARGIN + AVATAR + 24 : MARGIN;
    const textLeft = left + AVATAR + 12;
    const rows = wrapped(text, COLUMNS.chat);
    const bottom = top + (rows.length + 1) * LINE + (buttons.length > 0 ? AVATAR : 0);
    shapes.push(
      `<rect x="${left}" y="${top}" width="${AVATAR}" height="${AVATAR}" rx="8" fill="${speaker === 'DELPHI' ? COLOURS.glass : COLOURS.grey}"/>`,
      label(left + AVATAR / 2, top + 24, speaker[0], 'text-anchor="middle" fill="#fff" font-weight="bold"'),
      label(textLeft, top + 14, speaker, 'font-weight="bold"'),
      ...rows.map((row, index) => label(textLeft, top + 14 + (index + 1) * LINE, row, 'fill="#26233a"')),
      ...buttonRow(textLeft, bottom - AVATAR + 4, buttons),
      ...(inThread ? [`<path d="M${left - 12} ${top}V${bottom}" stroke="#d5d2e0" stroke-width="3"/>`] : []),
    );
    top = bottom + 14;
  }
  return picture(title, top + 4, 'font-family="Helvetica, Arial, sans-serif" font-size="15"', '#fff', shapes);
}
