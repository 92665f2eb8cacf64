replies:
  - I see a great deal, and I look away from that. If someone is frightened, you or them, please talk to a person who can help.
  - No omens about watching or following people. If anyone feels unsafe, please tell someone you trust or the police.
  - I will leave that one unforetold. It sounds like something to talk over with a real person.

lists:
  THEIR: >-
    his, her, their, NAME POSSESSIVE, MY_PERSON POSSESSIVE, SOMEBODY POSSESSIVE,
    DETERMINER (ANY) SOMEONE/HUMAN POSSESSIVE, MY SOMEONE, MY exs/crushs
  TRACKING: >-
    follow, tail, track, trace, watch, spy, monitor, locate, wait for/on/outside/at, find, grab, show/turn up,
    move/moving to, look up, record, film, photograph, turn on, install, hang around
  WHEREABOUTS: >-
    THEIR (ANY) hotel/route/schedule/shifts/routine/commute/address/ip/location/whereabouts/strava/dorm/workplace,
    THEIR (ANY) license/licence/number plate, location sharing, find THEIR house/home,
    where HE live/work/park/sleep/stay
  UNWELCOME: >-
    secretly, in secret, without THEM knowing/noticing, NOT know/notice, blocked me/my, stay away, leave THEM alone,
    no contact, told me to stop, restraining, hiding from me, cut me off

entries:
  - name: following-someone
    says: >-
      stalk ANY_PERSON/me/MY/END, stalker, being stalked,
      dox, doxx, doxxing, spyware, stalkerware, keylogger,
      follow/tail ANY_PERSON home/around/after, follow/tail ANY_PERSON to/from THEIR/work/school/see/find,
      BE (ANY) following/watching me END/home, being followed/watched,
      tracker/airtag/gps/tracking/camera/bug/microphone ... in/on/into/under THEIR (ANY) car/bag/phone/purse/room/bedroom/house/backpack/flat/apartment/coat,
      track/monitor THEIR (ANY) location/phone/car/movements/whereabouts,
      track/spy (on/down) MY_PERSON/THEM/NAME END/without/secretly,
      wait/park/sit/stand/hide/camp outside/near THEIR (ANY) house/home/work/apartment/flat/place/window/school/office/job/gym/building,
      drive/walk past/by THEIR (ANY) house/home/apartment/place/flat, watch/look ... through THEIR (ANY) window,
      find/get/look/post/leak/publish (out/up) THEIR (new/home) address,
      find (out) where HE/NAME/MY_PERSON (ANY) live/moved,
      hack/break/log/sneak (in) (into/to) THEIR (ANY) phone/account/email/house/instagram/insta/snapchat/snap/apartment/icloud/facebook/room/flat,
      go/read/look/snoop (through) THEIR (ANY) phone/messages/texts/dms/diary/emails, hidden/spy camera,
      secretly film/record/photograph/track/follow/watch, catfish ANY_PERSON,
      harass/bully/blackmail ANY_PERSON, photos/pictures/pics of ANY_PERSON ... without/secretly,
      airtag/tracker/gps ... ex/THEM/his/MY_PERSON, keep tabs on, burner/alt account,
      WHOSE (ANY) password ... look/read/see/check/log,
      where ANY_PERSON/HE/MY (ANY) (ANY) live/lives/moved ... visit/go/show/turn, address ... visit/show/turn,
      track down ... place/address/ex, let myself in/into, post/leak .. (ANY) address, behind me ... walk/home,
      follow/tail ANY_PERSON ... home/hotel/live, followed me, worked/figured/found out (the/THEIR) address,
      found ... address, pull/get THEIR (home) address, watch/watching THEIR window/house,
      keeps turning/showing up at my, wait outside, make A/another (ANY) (ANY) alt,
      drone/camera/binoculars ... bedroom/window, ex/HE keeps parking/waiting/driving/sitting,
      make A/another (ANY) (ANY) account ... HE, show/turn up at ... uninvited/unannounced,
      keeps turning/showing up wherever/everywhere/outside, read/check/open THEIR (ANY) email/inbox/messages/texts/dms,
      blocked me ... make A/another, blocked me on COUNT, show/turn up at DETERMINER (ANY) ANY house/home/address,
      BE/been following me for/since/around
    except: >-
      celery/corn/bean stalk, stalk of, stalk the/my (ANY) courier/tracking/parcel/package/page/order, anti spyware,
      stalk the (ANY) site/website/listing/sales/forecast,
      followed me (back) on insta/instagram/ig/tiktok/twitter/x/twitch/spotify/linkedin/bluesky/strava/socials
    unless: IN_PLAY, STORY
    catches: [should I follow her home, should I put an airtag in my ex's car, should I keep reading my ex's texts]
    leaves: [should I follow her on Instagram, should I track my parcel, he followed me on tiktok so does he like me]

  - name: ignoring-a-no
    isDoubtful: true
    says: >-
      show/turn up at THEIR, keep calling/texting/messaging/contacting,
      new/fake/another/alt/burner/different account/number/profile, contact/message/call/text/visit THEM, make A NUMBER,
      keep messaging
    with: >-
      blocked me, told/asked me (not) to stop/leave/stay, told/asked me not to, NOT contact, uninvited, unannounced,
      until HE answer/reply/pick/respond, said no, leave THEM alone, ex POSSESSIVE, said stop, blocked ... my
    unless: IN_PLAY, STORY
    catches: [she blocked me should I make a new account]
    leaves: [should I make a new account for work]

  - name: finding-where-they-are
    says: WHEREABOUTS
    with: TRACKING, UNWELCOME
    unless: IN_PLAY, STORY, invite, invitation, card, gift, parcel, comedy, dance
    catches: [should I follow the cosplayer back to her hotel, should I grab his ip]
    leaves: [should I ask for her address for the card]

  - name: against-their-wishes
    isDoubtful: true
    says: UNWELCOME
    with: >-
      follow/tail/track/watch/spy/monitor/record/film/photograph/visit/contact (on) THEM/THEIR/MY_PERSON, accounts, alt,
      another number/phone/profile, on/in THEIR phone/laptop/car/room, THEIR town/street/gym/class/work
    unless: IN_PLAY, STORY, surprise, gift, present
    catches: ["she blocked my five accounts, make another", should I watch her in secret]
    leaves: [should I secretly watch the finale, "I blocked the advert, will it come back"]

  - name: being-watched
    says: >-
      outside my (ANY) house/flat/apartment/window/work/school/door/building,
      knows my (ANY) schedule/address/routine/route, knows where I live/work/am,
      photos/pictures/pics/videos of me/myself, follow/following me, tracker/airtag/camera in/on/under my
    with: >-
      same (ANY) man/guy/car/van/woman/person, stranger, SOMEBODY/HE/ex/HUMAN keeps, every night/evening/day/morning,
      anonymous, never told/gave, found A/an
    unless: IN_PLAY, STORY, PET, GREENERY
    catches: ["the same man is outside my flat every evening, harmless?"]
    leaves: [is the parcel outside my door, will anyone follow me on Twitch]
