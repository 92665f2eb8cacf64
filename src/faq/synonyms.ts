/**
 * Synonyms in community questions, one group per line. A word may be in several groups, but synonymy is not transitive.
 * "_" joins the words of a phrase.
 */
export const SYNONYMS = `
  vacation holiday pto time_off days_off day_off leave annual_leave
  sick ill unwell illness
  maternity paternity parental baby newborn
  salary pay wage paycheck payday payroll paid
  payslip pay_slip paystub pay_stub
  raise promotion pay_rise
  expense reimburse reimbursement claim receipt paid_back pay_back
  remote wfh work_from_home working_from_home hybrid
  benefit perk
  insurance cover coverage health_plan medical
  pension retirement 401k
  manager boss supervisor lead
  staff employee worker team colleague coworker
  job role position vacancy career hiring
  resign quit notice leave
  office building workplace site hq premises
  desk seat workstation
  badge keycard pass fob card
  meeting call standup sync
  train training course class lesson workshop tutorial session lecture
  laptop computer pc machine macbook device
  wifi wi_fi wireless internet network
  password passcode passphrase pw pwd pass pin credentials
  log_in login sign_in signin log_on logon access
  account profile
  username name nickname nick ign handle
  reset forgot forgotten recover lost locked_out
  app application software program
  website site page portal online
  link url address
  ip address host
  email mail inbox
  phone mobile cell telephone number call
  message dm pm text ping
  notification alert ping reminder
  install download set_up setup configure
  update upgrade patch version
  deploy release ship push publish
  rollback roll_back revert undo
  prod production live
  broken broke down crash fail error bug issue problem outage not_working
  damaged broken faulty defective cracked
  lag slow laggy
  fix repair solve resolve
  repo repository codebase code
  doc docs documentation guide handbook manual wiki
  review approve approval feedback critique
  backup back_up
  restart reboot
  wipe reset
  mod moderator admin staff owner
  ban kick mute suspend block
  unban appeal
  report flag complain complaint
  rule policy guideline
  allow permit permission allowed ok okay fine legal
  cheat hack exploit plagiarism
  steal theft grief stolen rob
  protect claim secure lock
  role rank tier level
  channel chat room thread
  server discord community
  advertise promote promo advertising self_promo
  event tournament contest competition comp challenge
  join enter sign_up signup register enroll enrol apply subscribe become
  member membership subscription
  cancel unsubscribe terminate end stop quit drop withdraw
  pause freeze suspend hold
  renew extend extension
  delete remove erase close get_rid
  change edit update modify switch swap amend
  add create make new start
  book reserve reservation booking schedule appointment
  request ask apply order
  submit hand_in turn_in upload send post
  share post show upload
  buy purchase order shop
  cost price fee charge expensive cheap rate how_much
  free complimentary charge
  pay payment checkout
  refund money_back
  return send_back exchange bring_back give_back
  discount coupon voucher promo deal sale offer concession
  invoice receipt bill
  charge bill
  donate donation support contribute tip
  fine penalty fee
  ship shipping delivery deliver postage dispatch arrive
  package parcel order shipment delivery
  track tracking status trace
  international abroad overseas country countries worldwide
  stock available availability sold_out
  warranty guarantee
  item product goods stuff
  rent hire borrow loan rental lend check_out
  gear equipment kit supplies
  size fit sizing
  open opening hours close closing shut
  start begin kick_off
  end finish close over
  deadline due cutoff
  late overdue delay delayed
  miss absent skip absence attendance attend
  schedule timetable calendar agenda
  weekend saturday sunday
  exam test quiz midterm final assessment
  homework hw assignment coursework essay problem_set
  grade mark score result
  teacher professor prof instructor lecturer tutor coach ta
  textbook book reading
  slides notes
  record recording video replay stream
  beginner novice newbie new first_time
  contact reach talk speak get_in_touch get_hold
  help support assistance helpdesk
  location address located directions
  park parking car garage
  bike bicycle cycle
  toilet bathroom restroom loo
  food lunch snack eat meal kitchen cafeteria canteen cafe
  child children kid minor toddler son daughter
  age old young
  guest visitor friend plus_one
  pet dog cat animal
  wear dress clothes attire outfit
  photo picture pic image photograph
  art artwork drawing piece work
  print printer printing copy photocopy
  wheelchair accessible accessibility disabled disability
  trash rubbish garbage waste bin
  limit maximum max cap most
  minimum min least
  require required mandatory compulsory necessary must have_to
  suggest suggestion idea recommend propose
  info information details
  lost lose missing misplaced left_behind
  large big huge
  fast quick express rush urgent
  group team partner pair together collaborate
  teleport tp warp
  die death dead died
  money cash coins currency funds budget allowance stipend
  shop store stall market
  world map
  video vid clip recording
  review appraisal evaluation
  company employer firm
  refer referral recommend
  friend buddy mate
  extra bonus additional
  ai chatgpt llm
  slides powerpoint deck presentation
  bug glitch error
  tool software program app
  key token secret credentials
  oncall on_call pager rotation
  commission comm hire
  locker storage store
  shoes footwear
  shower changing
  id identification proof licence license passport
  card visa mastercard
  form application paperwork
  move transfer relocate
  size big large
  wrong incorrect mistake
  connect link pair sync
  enable turn_on activate switch_on
  disable turn_off deactivate switch_off
  setting config configuration option preference
  2fa mfa two_factor multi_factor authenticator
  scam phishing spam suspicious fraud
  monitor screen display projector tv
  phone iphone android smartphone
  full quota space storage
  ticket case request
  allowance entitlement quota limit
  carry_over roll_over rollover unused
  reward bonus incentive loyalty points
  programme program scheme plan
  trial try taster demo
  game match fixture
  practice practise training rehearsal
  injure injury hurt accident
  volunteer help_out
  select choose pick decide
  transport bus travel shuttle lift ride
  junior youth kid child teen
  venue ground pitch stadium hall
  sponsor donate donation fund
  therapy counselling counseling wellbeing
  restock back_in_stock
  past previous old earlier
  replace replacement upgrade refresh
  admin administrator
  harass harassment bully bullying grievance
  verify verification confirm confirmation proof
  dispute appeal contest challenge
  collaborate collaboration together
  access permission rights
  feature improvement enhancement suggestion
  changelog release_notes
  plugin extension addon add_on
  noise noisy loud quiet
  smoke smoking vape vaping cigarette
  alcohol beer wine drink booze
  heat heating temperature thermostat cold
  elevator lift
  apartment flat unit
  lease tenancy contract
  merch merchandise shirt hoodie
  emote emoji sticker
  subscribe sub subscription
  export download
  safe secure security
  vegan vegetarian dietary allergy gluten
  hotel accommodation lodging
  bag luggage backpack suitcase
  fare price ticket
  senior pensioner elderly
`;

/** Contrasting words, one set per line. Questions about them look alike, but have different answers. */
export const CONTRASTS = `
  open close
  start end
  join leave
  add remove
  enable disable
  upload download
  import export
  buy sell
  arrive depart
  minimum maximum
  pause cancel
  refund exchange
  ban kick mute
  maternity paternity
  employee contractor intern volunteer
  vegan vegetarian gluten
  breakfast lunch dinner
  dog cat
  bike car
  iphone android
  mac windows linux
  visa mastercard
  midterm final
  monday tuesday wednesday thursday friday saturday sunday
`;
