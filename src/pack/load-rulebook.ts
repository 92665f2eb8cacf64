import { once } from '../common/memo.js';
import type { Rulebook } from '../match/rulebook.js';
import { prebuiltDefaultPack } from './default-rulebook.js';
import { DEFAULT_PACK, loadPack } from './load.js';

const defaultRulebook = once(() => prebuiltDefaultPack()?.pack.rulebook ?? loadPack().rulebook);

/** The default pack is cached, since a program may create many oracles. Any other pack is loaded on each call. */
export const loadRulebook = (name = DEFAULT_PACK): Rulebook =>
  name === DEFAULT_PACK ? defaultRulebook() : loadPack(name).rulebook;
