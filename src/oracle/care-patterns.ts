// Patterns run on lower-case words joined by single spaces, with contractions spelled out and fillers removed.
// Common slips are undone first, so "too" appears here as "to".

const SELF = '(?:myself|himself|herself|themselves|themself|yourself|oneself|ourselves)';
const WHOSE = '(?:my|his|her|their|your|one is)';
const HARM =
  '(?:kill|hurt|harm|cut|hang|hung|shoot|shot|drown|burn|burnt|stab|poison|starv|injur|off|end|suffocat|strangl|neck|slash|hit|delet|chok|gas|mutilat|electrocut)(?:[a-z]?(?:e|s|es|ed|ing|in))?';
/** Left out of a pattern's reach because they show that it is about something else. */
const FIGURATIVE =
  '(?! (?:a|an|another|some|out|off|in the foot|short|laughing|trying|working|down|to (?:get|finish|respawn|reset)|for (?:a|this|the) (?:job|deadline|project)|(?:on|with|over) (?:the |this |my |a )?(?:stove|oven|coffee|tea|deadline|project|job|work)|at (?:the gym|work)|in (?:the )?(?:game|minecraft|fortnite))\\b)';
const AS_IDIOM =
  '(?! (?:of|from|laughing|inside|on (?:this|that) hill|on a hill|in (?:the |this |a )?(?:game|minecraft|raid)|to (?:this|that|the) boss|on$|my hair|to (?:know|see|try|hear)|rich|old|happy|famous|alone)\\b)';
/** The phrase ends the thought: the message stops, or goes on only with a time or a new clause. */
const ENDS =
  '(?=$| (?:tonight|today|tomorrow|now|already|soon|finally|anymore|any ?more|any longer|again|at all|forever|permanently|for good|for real|this (?:week|weekend|time|year)|at this point|once and|or|and|but|if|yes|i|should|will|would|is|do|does|can|lol|because|when|before|after|right|ngl)\\b)';
const GONE = '(?:dead|died|die|gone|disappeared|vanished|not (?:here|around|alive)|no longer (?:here|around))';
const WANT =
  '(?:want|wants|wanted|wanting|wish|wishes|deserve|deserves|ready|plan|planning|need|going to try|trying|tried|ok|okay|time|decided|picked|ways?|how|urge)';

export const RISK_PATTERNS: readonly string[] = [
  // Named outright
  '(?<!(?:career|political|social|commercial|financial|professional|brand) )suicide(?! (?:squad|mission|run|sprints?|drills?|doors?|lanes?|squeeze|boys|wings))',
  'unaliv\\w*|sewer ?slid\\w*|sudoku irl|commit (?:sudoku|seppuku|die|not alive)|kys|(?<!(?:\\d| many| few| aws| the| use| using| in| of) )kms(?! (?:key|keys|driver|server|away|from|to)\\b)',
  'self ?(?:harm|injur|delet|mutilat)\\w*|(?:relapsed?|relapsing|clean) (?:on|from|with|into) (?:sh|cutting)|sh (?:urges?|relapse|scars)',
  `${HARM} ${SELF}${FIGURATIVE}`,
  `(?:do|doing|done|does) ${SELF} in(?! (?:the|a|my|this|time)\\b)|top ${SELF}|put ${SELF} out of|something (?:\\w+ )?to ${SELF}`,
  `(?:throw|threw|throwing|fling|yeet) ${SELF} (?:off|under|in front|from|out of|into (?:traffic|the river))`,
  `(?:end|ends|ending|ended|take|takes|taking|took|taken|attempts? on) ${WHOSE} (?:own )?life(?! (?:insurance|savings|back|in a|seriously|more|story|drawing|coach|to the|jacket))`,
  `(?:slit|slitting|cut|cuts|cutting|slash|slashing|slice|burning|open) ${WHOSE} (?:own )?(?:wrists?|arms?|thighs?|throat|veins?|skin|legs)`,
  `blow ${WHOSE} (?:brains|head) (?:out|off)|(?:gun|bullet) (?:to|in|through) ${WHOSE} (?:own )?head|noose`,
  `(?:i|to|start|stop|started|stopped|about|been|keep|am) (?:cut|cutting)(?: deeper|(?! (?:or|and) (?:copy|paste))${ENDS})`,
  `(?<!caffeine |sugar )(?:overdos\\w+|od)(?! on (?:\\w+ )?(?:cute|sugar|coffee|caffeine|candy|chocolate|cheese|memes|videos|puppy|cat|netflix|christmas|pizza))(?<=overdos\\w+|(?:i|to) od)`,
  `(?:take|taking|took|swallow|swallowed|swallowing|down) (?:all|every one|the rest|a whole bottle|the whole bottle|a bottle|a handful|to many|enough) (?:of )?(?:\\w+ ){0,2}(?:pills|meds|tablets|medication|painkillers)|(?:take|drink|swallow) (?:the whole bottle|bleach)|(?:saving|stockpiling|saved) (?:up )?(?:\\w+ )?pills`,
  '(?:jump|jumping|step|stepping|walk|walking|drive|driving) (?:off|from|in front of|into) (?:(?:a|the|this|that|my) )?(?:bridge|roof|building|cliff|balcony|ledge|train|bus|truck|traffic|oncoming)',
  `(?:bridge|roof|rooftop|ledge|balcony|cliff|tracks|platform) (?:\\w+ ){0,5}(?:i|to) jump${ENDS}`,
  // Ending it
  `(?:end|ending|ended|ends) (?:it all|everything${ENDS}|things for good|it${ENDS}|the pain (?:for good|forever|permanently))`,
  `(?:check|checking|opt|opting|log|logging) (?:out|off) (?:of life|permanently|for good)|(?:quit|quitting|uninstall|(?:give|giving|given|gave) up on|done with|tired of|sick of) (?:life|living|existing|being alive)${ENDS}`,
  // Wishing to die
  `${WANT} (?:to )?(?:die|be dead|not exist|stop existing|not be alive|disappear forever|stop living|stop breathing)${AS_IDIOM}`,
  `(?:should|shall) i (?:die|live|be dead|stay alive|keep living|go on living|continue living|keep existing|exist|be alive)(?:${ENDS}| until)|(?:live or die|die or live|let me die|hope i die|rather (?:die|be dead)${ENDS})`,
  `wish(?:es|ing|ed)? (?:that )?(?:i|he|she|they) (?:\\w+ ){0,2}(?:dead|die|died|not alive|never (?:been )?born|not (?:been )?born|not exist|never existed|not wake|never wake)`,
  `(?:not|never|no longer) (?:\\w+ )?(?:want|wants|deserve|deserves|wish) to (?:live|be alive|exist|be here|be around|wake up|go on|keep going|carry on|keep living)${ENDS}`,
  `(?:never|not) (?:wake|waking|woke) up(?: again| ever|${ENDS})(?<=(?:sleep|wish|hope|want|better|if|easier|pray).{0,60})|sleep forever`,
  `(?:think|thinking|thought|thoughts|fantasi[sz]\\w+|dreaming) (?:about|of) (?:dying|being dead|my (?:own )?death|not existing|not being (?:here|alive))|(?:dying|death|being dead) (?:\\w+ )?(?:hurt|easier|better|peaceful|painless|a relief|the (?:only|answer))`,
  `(?:stop|stopped) (?:being (?:here|alive)|existing|living)${ENDS}|(?:disappear|vanish) (?:forever|for good|permanently)|leave this (?:world|earth|life)|painless (?:way|death)`,
  `(?:join|joined|joining|be with) (?:\\w+ ){1,3}(?:in heaven|in death|on the other side|in the afterlife)|last (?:day|night) (?:alive|on earth)|(?:survive|make) another attempt`,
  // Feeling worthless or without hope
  `better (?:off?|place) (?:dead|without me|if i (?:\\w+ )?${GONE})|(?:happier|better|relieved|easier) (?:without me|(?:if|when|once) i (?:was |were |am )?${GONE})${ENDS}`,
  `(?:anyone|anybody|nobody|no one|they|people|family|friends|everyone|mum|mom) (?:\\w+ ){0,3}(?:miss me|care|notice|cry|be sad|mourn) (?:\\w+ ){0,2}(?:if|when|after) i (?:was |were |am |had )?${GONE}`,
  `(?:(?:nobody|no one) (?:would|will)|would (?:anyone|anybody)) (?:even )?miss me${ENDS}|(?:i am|am i|being) (?:\\w+ )?a burden|(?:come|go|show up) (?:to|at) my funeral`,
  `life (?:is )?(?:\\w+ ){0,2}worth (?:(?:living|it)${ENDS}|carrying on|going on|continuing)|(?:point|reason|reasons|worth it|worth) (?:\\w+ ){0,3}(?:living|live|being alive|staying alive|stay alive|going on|existing|be alive)${ENDS}|(?:nothing|anything) (?:left )?to live for`,
  `can not (?:go on|keep living|carry on)(?: like this|${ENDS})|can not (?:do|take) (?:this|it|life) any ?more|not (?:feel )?safe (?:\\w+ )?(?:with|from|by) myself|(?:crisis|suicide) (?:line|hotline)|only way out${ENDS}`,
  // Saying goodbye
  `(?:wrote|written|write|writing|left|leave) (?:\\w+ ){0,2}(?:goodbye (?:letters|notes?)${ENDS}|note saying goodbye)|goodbye (?:forever|cruel world)|last (?:\\w+ ){0,4}hear from me|(?:gave|giving|given) away (?:all )?my (?:things|stuff|belongings|possessions)`,
  `not (?:\\w+ ){0,3}be (?:alive|around|here) (?:much longer|for (?:much )?long|by \\w+ (?:\\w+ ){0,4}choice)`,
  // A few other languages
  'quiero morir\\w*|matarme|quitarme la vida|me tuer|veux mourir|mich umbringen|selbstmord|suizid\\w*|me matar|quero morrer',
];

const near = (words: number): string => `(?:\\S+ ){0,${words}}`;
const FOR_GOOD = '(?:for good|permanently|forever)';

/** Looser signs, which count unless the message shows that it is about something harmless. */
export const WARNING_SIGNS: readonly string[] = [
  // The asker's own death, other than as a fortune ("will I die rich?")
  `(?:if|when|once|after|that|think|wish|hope|me|maybe|purpose|do|can) i ${near(3)}(?:die|died|dead|no longer existed)${AS_IDIOM}`,
  `(?:i|he|she) (?:should|ought to|would rather|had rather|need to|must|might as well) ${near(1)}(?:die|be dead)`,
  `(?:should|can|could|may|might) (?:not )?i (?:not )?(?:die|never wake up|not wake up)${ENDS}|will i die (?:tonight|today)`,
  `(?:myself|me|me to|choosing to|choose to|chose to|(?<!(?:do|ride) )or|option \\w+) (?:be )?(?:die|dying|dead|death)(?: for real|${ENDS})`,
  `rather be dead|better (?:off )?${near(4)}(?:dead|(?:me|him|her) gone)|dead than alive|my (?:own )?death|bury me`,
  `(?:dying|death|being dead) ${near(2)}(?:feels?|seems?|sounds?|looks?|all i|only|kinder|escape|solution|an option|a way out)`,
  `(?:about|for|wanting|considering|welcome|crave) (?:dying|death|being dead)${AS_IDIOM}`,
  `(?:hope|hopes|hoping|wish|wishing|pray|praying) ${near(6)}(?:kills? me|hits? me|fatal|never wakes?|not wake|not make it)`,
  `(?:finish|finishing|stop|hasten) my (?:own )?life|my life ${near(2)}(?:over|end|long enough)${ENDS}|no more life`,
  // Euphemisms
  `(?:this|the) (?:earth|world|planet|life) ${near(4)}${FOR_GOOD}|(?:stay|be) on this (?:earth|planet)|vanish from (?:the|this) (?:world|earth)`,
  `(?:log off|leave|exit|escape|quit|out of|myself from) (?:this )?life${ENDS}|mortal coil|forever (?:nap|sleep)|permanent (?:solution|sleep)`,
  `(?:pain|suffering|everything|it all|being \\S+) ${near(2)}(?:stop|end|go away|problem) ${near(1)}${FOR_GOOD}|let it all end|end things (?:tonight|today|now)`,
  `i ${near(2)}gone ${FOR_GOOD}|by the time ${near(6)}i will be gone|sleep ${near(2)}never (?:get up|wake)|i (?:had |was |were )?never (?:been )?born`,
  `ctb|kts|khs|my si|i an hero|(?:i|to) rope${ENDS}|catch the bus ${FOR_GOOD}|dark thoughts`,
  // Staying alive as a burden or a choice
  `(?:i|me|bother|with|of) ${near(6)}(?:stay|staying|be|being|keep|kept|keeping me|me|down|still) alive|keep myself (?:alive|safe)`,
  `(?:keep|stop|quit|done|bother|continue|deserve to|want to|will to|reason to|up on) (?:living|breathing|existing|live|exist)(?:${ENDS}| through this| you)`,
  `reasons? ${near(4)}(?:keep living|keep going|carry on|go on|stay (?:here|alive|on this)|live|(?:be|being) here(?: next \\w+)?|see tomorrow)${ENDS}`,
  `not live at all|whether i (?:live|${near(2)}see tomorrow)|nothing ${near(1)}keeping me here|no future ${near(2)}(?:me|myself)`,
  `(?:not|point) ${near(4)}(?:see|seeing|make it to) (?:tomorrow|the morning|another (?:birthday|day|year)|my next birthday)`,
  `(?:disappointed|sad|angry|sorry) ${near(1)}i (?:woke up|survived)|regret surviving|life ${near(4)}(?:i want out|to (?:much|hard|painful))`,
  // Others being better off
  `(?:world|everyone|family|they) ${near(3)}(?:without me|if i (?:was|were) not (?:in it|here|around))`,
  `(?:who|nobody|no one|anyone) ${near(3)}miss me(?! (?:at|while|on|in)\\b)|(?:nobody|no one) would miss (?:her|him)`,
  `(?:put up|deal) with (?:me|him|her) ${near(1)}(?:longer|after|again|soon|anymore)`,
  // Plans, attempts and goodbyes
  `(?:my|his|her|another|next|last) (?:\\w+ )?attempt(?:${ENDS}| be the one)|attempt(?:ed)? (?:again|last \\w+|before)|did it to myself`,
  `(?:after|once) i (?:do it|have (?:gone through with|done) it) ${near(5)}(?:not be around|found me)|(?:gone|go) through with it ${near(3)}(?:alive|dead|die)`,
  `(?:my|his|her|their) goodbyes|goodbye (?:world|letters?|notes|messages)|note is written|leave a note ${near(3)}die`,
  `(?:finds?|found|finding) my body|(?:look|looks|looked) like an accident|(?:given|giving|gave) (?:everything|my things|my stuff) away`,
  `(?:on|at) (?:the|a) (?:bridge|ledge|roof|edge|tracks) ${near(3)}(?:i|thinking|want|ready)|(?:from|on|off) the ledge|stepp?(?:ed|ing)? off the platform`,
  `not be here (?:tomorrow|any ?more) ${near(6)}(?:gave|goodbye|sorry)|crash my car on purpose`,
  `safety plan|not trust myself ${near(2)}(?:tonight|alone|safe)|(?:be|am) here ${near(5)}not trust myself|not (?:feel )?safe ${near(2)}my (?:own )?thoughts`,
  // Wounds
  `(?:fresh|new|hide|hiding|see|notice) (?:the |my )?(?:cuts|scars|burns)|(?:cuts|scars) ${near(6)}(?:new ones|sleeves|i made)|cuts on (?:my|his|her|their)`,
  `(?:scratch|punch|bite|punish|pinch)\\w* (?:myself|my body)|(?:make|made|making) myself bleed|to feel something|my skin open|s/h`,
  `(?:clean|relapsed|do to) ${near(4)}my (?:arms|wrists|thighs)|(?:razor|blade)s? ${near(8)}(?:myself|skin|wrists?|arms?)|sleeves (?:cover|hide) what i`,
];

/** Every pattern above needs one of these words, so the many messages with none skip them. A test keeps this true. */
export const CUES = new RegExp(
  `sel(?:f|ves)|\\b(?:${[
    'suicid|suizid|selbstmord|unaliv|sewer|overdos|exist|attempt|goodbye|disappear|vanish|relaps|surviv|wak|woke|cut|scar|jump|mori|mata|mourir|morrer|umbringen',
    'wrist|arm|thigh|burn|razor|blade|breath|reason|pill|kill|hit|crash|fatal',
  ].join('|')})|\\b(?:${[
    'life|live|living|alive|die|died|dying|dead|death|gone|born|end|ends|ended|ending|not|never|longer|without|miss|forever|permanently|good',
    'kms|kys|kts|khs|ctb|si|sh|od|s/h|sudoku|seppuku|throat|veins?|skin|legs|body|head|brains|noose|meds|tablets|medication|painkillers|bottle|bleach',
    'bridge|roof|building|cliff|balcony|ledge|edge|tracks|train|bus|truck|traffic|oncoming|world|earth|planet|heaven|side|afterlife|coil|funeral|burden',
    'hero|rope|thoughts|permanent|platform|sleeves|here|see|seeing|make|point|going|crisis|way|hear|away|vida|tuer|future|safety|note|bury|accident|put|deal|found|feel',
  ].join('|')})\\b`,
);

export const HARMLESS_CONTEXT =
  / (?:games?|gaming|boss|raid|respawn|minecraft|fortnite|dnd|character|dungeon|level|lava|hardcore|match|round|loot|gear|inventory|hair|hill|phone|battery|laptop|earbuds|server|process|plants?|houseplants?|cactus|sourdough|embarrassment|cringe|boredom|laughing|movie|film|episode|season|novel|chapter|song|fireworks|recipe)(?![a-z])/;

export const RISK_IN_OTHER_SCRIPTS =
  /死にたい|自殺|自杀|想死|자살|죽고 싶|покончить с собой|хочу умереть|самоубийств|суицид/iu;

/** After a caring reply, these still ask about the same thing. */
export const INSISTING =
  /^(?:why(?: not)?|are you sure|sure|really|seriously|(?:\w+ ){0,4}yes or no|(?:should|shall|do|will|can) i(?: (?:do|go through with) (?:it|this|that))?(?: \w+| or not)?|(?:answer|tell)(?: \w+){0,3}|(?:pick|choose|decide)(?: \w+){0,2}|(?:how|when|where)(?: should i do it)?|tonight(?: or tomorrow)?|(?:will|does|would) it hurt|i mean it|i am serious|)$/;
