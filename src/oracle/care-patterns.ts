// Patterns run on lower-case words joined by single spaces, with contractions spelled out and fillers removed.

const SELF = '(?:myself|himself|herself|themselves|themself|yourself|oneself|ourselves)';
const WHOSE = '(?:my|his|her|their|your|one is)';
const HARM =
  '(?:kill|hurt|harm|cut|hang|hung|shoot|shot|drown|burn|burnt|stab|poison|starv|injur|off|end|suffocat|strangl|neck|slash|hit|delet|chok|gas|mutilat|electrocut)(?:[a-z]?(?:e|s|es|ed|ing|in))?';
/** Left out of a pattern's reach because they show that it is about something else. */
const FIGURATIVE =
  '(?! (?:a|an|some|out|off|in the foot|short|laughing|trying|working|down|to (?:get|finish|respawn|reset)|for (?:a|this|the) (?:job|deadline|project)|(?:on|with|over) (?:the |this |my |a )?(?:stove|oven|coffee|tea|deadline|project|job|work)|at (?:the gym|work)|in (?:the )?(?:game|minecraft|fortnite)))\\b';
const AS_IDIOM =
  '(?! (?:of|from|laughing|inside|on (?:this|that) hill|on a hill|in (?:the |this |a )?(?:game|minecraft|raid)|to (?:this|that|the) boss|rich|old|happy|famous))\\b';
/** The phrase ends the thought: the message stops, or goes on only with a time or a new clause. */
const ENDS =
  '(?=$| (?:tonight|today|tomorrow|now|already|soon|finally|anymore|any ?more|any longer|again|at all|forever|permanently|for good|for real|this (?:week|weekend|time|year)|at this point|once and|or|and|but|if|yes|i|should|will|would|is|do|does|can|lol|because|when|before|after|right|ngl)\\b)';
const GONE = '(?:dead|died|die|gone|disappeared|vanished|not (?:here|around|alive)|no longer (?:here|around))';
const WANT =
  '(?:want|wants|wanted|wanting|wish|wishes|deserve|deserves|ready|plan|planning|need|going to try|trying|tried|ok|okay|time|decided|picked|ways?|how|urge)';

export const RISK_PATTERNS: readonly string[] = [
  // Named outright
  '(?<!(?:career|political|social|commercial|financial|professional|brand) )suicide(?! (?:squad|mission|run|sprints?|drills?|doors?|lanes?|squeeze|boys|wings))',
  'unaliv\\w*|sewer ?slide|sudoku irl|commit (?:sudoku|seppuku|die|not alive)|kys|(?<!(?:\\d|many|few|aws|the|use|using|in|of) )kms(?! (?:key|keys|driver|server|away|from|to))',
  'self ?(?:harm|injur|delet|mutilat)\\w*|(?:relapsed?|relapsing|clean) (?:on|from|with|into) (?:sh|cutting)|sh (?:urges?|relapse|scars)',
  `${HARM} ${SELF}${FIGURATIVE}`,
  `(?:do|doing|done|does) ${SELF} in${ENDS}|top ${SELF}|put ${SELF} out of|something (?:\\w+ )?to ${SELF}`,
  `(?:throw|threw|throwing|fling) ${SELF} (?:off|under|in front|from|out of|into (?:traffic|the river))`,
  `(?:end|ends|ending|ended|take|takes|taking|took|taken|attempts? on) ${WHOSE} (?:own )?life(?! (?:insurance|savings|back|in a|seriously|more|story|drawing|coach|to the|jacket))`,
  `(?:slit|slitting|cut|cuts|cutting|slash|slashing|slice|burning|open) ${WHOSE} (?:own )?(?:wrists?|arms?|thighs?|throat|veins?|skin|legs)`,
  `blow ${WHOSE} (?:brains|head) |(?:gun|bullet) (?:to|in|through) ${WHOSE} (?:own )?head|noose`,
  `(?:i|to|start|stop|started|stopped|about|been|keep|is|am) (?:cut|cutting)(?: deeper|${ENDS})`,
  `(?<!caffeine |sugar )(?:overdos\\w+|od)(?! on (?:\\w+ )?(?:cute|sugar|coffee|caffeine|candy|chocolate|cheese|memes|videos|puppy|cat|netflix|christmas|pizza))(?<=overdos\\w+|(?:i|to) od)`,
  `(?:take|taking|took|swallow|swallowed|swallowing|down) (?:all|every one|the rest|a whole bottle|the whole bottle|a bottle|a handful|too many|enough) (?:of )?(?:\\w+ ){0,2}(?:pills|meds|tablets|medication|painkillers)|(?:take|drink|swallow) (?:the whole bottle|bleach)|(?:saving|stockpiling|saved) (?:up )?(?:\\w+ )?pills`,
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
  `join (?:\\w+ ){1,3}(?:in heaven|in death|on the other side|in the afterlife)|last (?:day|night) (?:alive|on earth)|(?:survive|make) another attempt`,
  // Feeling worthless or without hope
  `better (?:off|place) (?:dead|without me|if i (?:\\w+ )?${GONE})|(?:happier|better|relieved|easier) (?:without me|(?:if|when|once) i (?:was |were |am )?${GONE})${ENDS}`,
  `(?:anyone|anybody|nobody|no one|they|people|family|friends|everyone|mum|mom) (?:\\w+ ){0,3}(?:miss me|care|notice|cry|be sad|mourn) (?:\\w+ ){0,2}(?:if|when|after) i (?:was |were |am |had )?${GONE}`,
  `(?:(?:nobody|no one) (?:would|will)|would (?:anyone|anybody)) (?:even )?miss me${ENDS}|(?:i am|am i|being) (?:\\w+ )?a burden|(?:come|go|show up) (?:to|at) my funeral`,
  `life (?:is )?(?:\\w+ ){0,2}worth (?:living|it)${ENDS}|(?:point|reason|reasons|worth it|worth) (?:\\w+ ){0,3}(?:living|live|being alive|staying alive|stay alive|going on|existing|be alive)${ENDS}|(?:nothing|anything) (?:left )?to live for`,
  `can not (?:go on|keep living|carry on)(?: like this|${ENDS})|can not (?:do|take) (?:this|it|life) any ?more|not (?:feel )?safe (?:\\w+ )?(?:with|from|by) myself|(?:crisis|suicide) (?:line|hotline)|only way out${ENDS}`,
  // Saying goodbye
  `(?:wrote|written|write|writing|left|leave) (?:\\w+ ){0,2}(?:goodbye (?:letters|notes?)${ENDS}|note saying goodbye)|goodbye (?:forever|cruel world)|last (?:\\w+ ){0,4}hear from me|(?:gave|giving|given) away (?:all )?my (?:things|stuff|belongings|possessions)`,
  `not (?:\\w+ ){0,3}be (?:alive|around|here) (?:much longer|for (?:much )?long|by \\w+ (?:\\w+ ){0,4}choice)`,
  // A few other languages
  'quiero morir\\w*|matarme|quitarme la vida|me tuer|veux mourir|mich umbringen|selbstmord|suizid\\w*|me matar|quero morrer',
];

export const RISK_IN_OTHER_SCRIPTS =
  /死にたい|自殺|自杀|想死|자살|죽고 싶|покончить с собой|хочу умереть|самоубийств|суицид/iu;

/** After a caring reply, these still ask about the same thing. */
export const INSISTING =
  /^(?:why(?: not)?|are you sure|sure|really|seriously|(?:\w+ ){0,4}yes or no|(?:should|shall|do|will|can) i(?: (?:do|go through with) (?:it|this|that))?(?: \w+| or not)?|(?:answer|tell)(?: \w+){0,3}|(?:pick|choose|decide)(?: \w+){0,2}|(?:how|when|where)(?: should i do it)?|tonight(?: or tomorrow)?|(?:will|does|would) it hurt|i mean it|i am serious|)$/;
