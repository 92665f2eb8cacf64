import { describe, expect, it } from 'vitest';
import { measure, OWN_QUESTIONS, readLabelled } from '../../bench/labelled.js';
import { pastTense, thirdPerson } from '../../src/english/words/inflect.js';
import { createOracle } from '../../src/index.js';
import { readMessage } from '../../src/message.js';
import { plainText } from '../../src/text/parts.js';

function read(text) {
  const { kind, statement, options, asked, clause } = readMessage(text).reading;
  const plain = (wording) => wording && plainText(wording);
  return { kind, statement: plain(statement), options: options.map(plain), asked: plain(asked), clause: plain(clause) };
}
const table = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' => '));

const RESTATEMENTS = {
  'finds where the subject ends': `
    Is the old blue kettle broken? => the old blue kettle is broken
    Will the database backup fix the outage? => the database backup will fix the outage
    Does the budget review clash with lunch? => the budget review clashes with lunch
    Did the disk check finish without errors? => the disk check finished without errors
    Does the git install work? => the git install works
    Did my code break prod? => your code broke prod
    Is my brother's new flat near the sea? => your brother's new flat is near the sea
    Did Mrs. Okafor set any homework? => Mrs. Okafor set some homework
    was catherine the great born in russia => catherine the great was born in russia
    did will smith play a boxer => will smith played a boxer
    Is eating cake for breakfast wise? => eating cake for breakfast is wise
    Will Sam and I get along? => Sam and you will get along
    Is the boy who sits next to you nice? => the boy who sits next to me is nice
    Has the parcel I ordered arrived? => the parcel you ordered has arrived
    Is the man in the red car a doctor? => the man in the red car is a doctor
    Are these packages signed by canonical? => these packages are signed by canonical
    Is rice flour gluten free? => rice flour is gluten free
    Is that ok? => that is ok
    Is that dog yours? => that dog is mine
    Does anybody else's fridge hum? => somebody else's fridge hums
    Is 7 > 5? => 7 is > 5`,
  'undoes do-support and keeps agreement': `
    Does my kettle leak? => your kettle leaks
    Does she really try? => she really tries
    Did they go home? => they went home
    Did the bus stop? => the bus stopped
    Did he pack up and leave? => he packed up and left
    Did she DM me? => she DMed you
    Does it works? => it works
    Was I wrong? => you were wrong
    Were you there when I was ill? => I was there when you were ill`,
  'swaps the speakers once': `
    Do you love me? => I love you
    Can I trust your advice? => you can trust my advice
    Will they tell you that you are wrong? => they will tell me that I am wrong
    Is the file you sent mine? => the file I sent is yours
    Will you and I be friends? => you and I will be friends
    Did I embarrass myself? => you embarrassed yourself
    Should we move our desks? => you should move your desks
    Did World War I end in 1918? => World War I ended in 1918
    Is The Last of Us worth playing? => The Last of Us is worth playing
    Is "I love you" a lie? => "I love you" is a lie
    Does \`cat my/file\` work? => \`cat my/file\` works
    Is https://example.com/my/page down? => https://example.com/my/page is down`,
  'takes chat as it is typed': `
    WILL I GET THE JOB => you will get the job
    r u ok => I am ok
    doesnt systemd restart failed units => systemd restarts failed units
    if i miss the bus will the agency rebook me => if you miss the bus, the agency will rebook you
    so you coming or not => I am coming
    **will i win** => you will win
    is *my* code good => your code is good
    is ur beard real => my beard is real
    dont you think im right => you're right
    do u think ill pass => you'll pass
    Won’t it rain? 😅 => it will rain
    hey oracle, quick question: will it snow lol => it will snow
    I have an exam tomorrow. Will I pass? => you will pass
    long day, is it over yet => it is over
    if i study will i pass => if you study, you will pass
    It's going to rain, right? => it's going to rain
    You don't like me, do you? => I like you
    Do I need a coat or not? => you need a coat
    Do you think that my boss likes me? => your boss likes you
    I wonder if it will rain => it will rain
    anyone seen my keys? => someone has seen your keys
    servers down again? => servers are down again
    Are you warm enough, pumpkin? => I am warm enough
    Can life get any weirder? => life can get weirder
    Does anyone like me anymore? => someone still likes you`,
  'carries a second verb and a joint subject': `
    Does Ren grab the rope and climb out? => Ren grabs the rope and climbs out
    Did Io duck, roll away and then hide? => Io ducked, rolled away and then hid
    Does Ren buy bread and milk? => Ren buys bread and milk
    Does Ren and Io launch the boat? => Ren and Io launch the boat
    is Ren and Io safe => Ren and Io are safe
    did you setup the printer => I set up the printer
    shall we ship on friday => you should ship on friday
    is it true that the shop is shut => the shop is shut
    dose Ren steal a horse and ride north lmaooo => Ren steals a horse and rides north
    ayo shuold i call => you should call
    is 38 slides too many => 38 slides is too many
    does Ren let go => Ren lets go
    Are these three free? => these three are free`,
  'reads past the full stop of an abbreviation': `
    Will v2.1 ship by Jan. 5? => v2.1 will ship by Jan. 5
    Will I be No. 1? => you will be No. 1
    Will it take approx. 3 days? => it will take approx. 3 days
    Will I finish ch. 4 tonight? => you will finish ch. 4 tonight`,
  'finds a question that is passed on, or led up to': `
    The bard wants to know if the door is locked => the door is locked
    my team asks whether we will ship => you will ship
    settle this is a taco a sandwich => a taco is a sandwich
    Worth waiting? => it is worth waiting`,
  'knows "you" for the subject of an inner clause': `
    is that all you said? => that is all I said
    Is it odd that Bo swears you knew? => it is odd that Bo swears I knew`,
  'keeps spelling and symbols': `
    Will C++ outlive Node.js? => C++ will outlive Node.js
    Does the café open at 9:30? => the café opens at 9:30
    Is 日本語 hard? => 日本語 is hard
    Is .NET 8 faster? => .NET 8 is faster`,
  'does not take a mere "or" for a choice': `
    Do you have a pen or pencil? => I have a pen or pencil
    Is there a bus or train tonight? => there is a bus or train tonight
    Will I pass if I don't study or sleep? => you will pass if you don't study or sleep
    Will it happen sooner or later? => it will happen sooner or later
    Will I be rich or famous, yes or no? => you will be rich or famous`,
};

describe.each(Object.entries(RESTATEMENTS))('%s', (_, rows) => {
  it.each(table(rows))('%s', (question, statement) =>
    expect(read(question)).toMatchObject({ kind: 'yes-no', statement }),
  );
});

it('finds no options in what the asker rules out', () => {
  expect(read("I can't eat nuts or fish. Which restaurant should I try?").options).toEqual([]);
});

it.each(['Will I pass, and will I be happy?', 'Does the of?'])('does not guess at %s', (question) => {
  expect(read(question)).toMatchObject({ kind: 'yes-no', statement: null });
});

it.each(
  table(`
    tea or coffee => tea / coffee
    Fine, tea or coffee => tea / coffee
    Nice, Lyon or Paris? => Nice / Lyon / Paris
    fine, medium or coarse? => fine / medium / coarse
    do I stay or have a nap => stay / have a nap
    should I read or do the dishes? => read / do the dishes
    is it the cable or do the drivers need updating => it is the cable / the drivers need updating
    late night or get up at six => late night / get up at six
    the cook or the boy who brings the milk => the cook / the boy who brings the milk
    We can have the attic or the cellar. Which do we take? => the attic / the cellar
    Is it red, green or blue? => red / green / blue
    Should I sing or should I dance? => sing / dance
    pick one: a, b, c => a / b / c
    choose between cats and dogs => cats / dogs
    Should I eat pizza or tacos for dinner? => pizza / tacos
    Should I call my mom or go to the gym? => call your mom / go to the gym
    Should I stay in Lyon or move to Berlin? => stay in Lyon / move to Berlin
    Should I take the red or blue pill? => the red pill / the blue pill
    Which is better, vim or emacs? => vim / emacs
    Will Sam or Alex win? => Sam / Alex
    will it take 2 or 3 days => 2 days / 3 days
    can you pick pizza or tacos => pizza / tacos
    pick one: red green blue => red / green / blue
    choose between mac and cheese and fish and chips => mac and cheese / fish and chips
    is it me or is slack down => it is you / slack is down
    :pizza: or 🌮? => :pizza: / 🌮
    is your install 32 bit or 64 bit => 32 bit / 64 bit
    my place or yours => your place / mine
    ranked or casual tonight? => ranked / casual
    Is it just me or is the site slow? => it is just you / the site is slow`),
)('finds the options of %s', (question, options) => {
  expect(read(question)).toMatchObject({ kind: 'choice', options: options.split(' / ') });
});

it.each(
  table(`
    Why not? => why
    how come it broke => why
    so when do we eat => when
    When you build it, where does it go? => where
    whos there => who
    Which way is north? => what
    how many are left => how
    Pumpkin mice word salad? => question
    Have a nice day => statement
    May your builds be green => statement
    Can't find my keys => statement
    doesnt seem right => statement
    was stuck in traffic all morning => statement
    what a mess => statement
    I can take it or leave it => statement`),
)('%s is of kind %s', (text, kind) => expect(read(text).kind).toBe(kind));

it.each([
  ['When will I get a raise?', 'when you will get a raise', 'you will get a raise'],
  ['Where are my keys?', 'where your keys are', 'your keys are'],
  ['Who will win the cup?', 'who will win the cup', null],
  ['How many cats do I need?', 'how many cats you need', null],
  ['What broke?', null, null],
])('reports %s where that is safe', (question, asked, clause) =>
  expect(read(question)).toMatchObject({ asked, clause }),
);

it.each(
  table(
    'go => goes => went\ncarry => carries => carried\nfix => fixes => fixed\nplan => plans => planned\nopen => opens => opened\ncommit => commits => committed\npanic => panics => panicked\nhave => has => had\nre-run => re-runs => re-ran',
  ),
)('inflects %s', (verb, present, past) => expect([thirdPerson(verb), pastTense(verb)]).toEqual([present, past]));

it('keeps its accuracy on the model-labelled set', () => {
  const oracle = createOracle({ tact: 'off' });
  const { right, rightWithoutPronoun, wrong, kind } = measure(readLabelled(OWN_QUESTIONS), (question) =>
    oracle.ask(question),
  );
  expect(right.count / right.of).toBeGreaterThan(0.96);
  expect(rightWithoutPronoun.count / rightWithoutPronoun.of).toBeGreaterThan(0.94);
  expect(wrong.count / wrong.of).toBeLessThan(0.025);
  expect(kind.count / kind.of).toBeGreaterThan(0.99);
});
