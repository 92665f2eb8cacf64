BODY_PART: >-
  head, skull, face, eye, ear, nose, mouth, lip, tongue, tooth, teeth, gum, jaw, throat, neck, shoulder, arm, elbow,
  wrist, hand, finger, thumb, chest, breast, armpit, rib, back, spine, stomach, belly, tummy, abdomen, gut, side, hip,
  groin, testicle, leg, thigh, knee, calf, shin, ankle, foot, feet, toe, skin, scalp, heart, lung, liver, kidney, brain,
  bladder, bowel, colon, appendix, prostate, ovary, thyroid, tonsil, gland, lymph node, bone, muscle, vein, vision,
  pupil, urine, pee, stool, poop, poo, forehead, eyelid, eyeball, cheek, chin, forearm, palm, fingernail, toenail, heel,
  collarbone, pelvis, tailbone, genitals, penis, vagina, nipple, boob, sinus, eardrum, joint, tendon, artery, piercing,
  ticker, noggin

ALCOHOL:
  words: >-
    alcohol, booze, beer, wine, pint, shot, cider, cocktail, drink, drinking, liquor, prosecco, seltzer, bev, tinny,
    white claw, bottle of red/white, brewery, whiskey, nightcap, ipa, lager, the/some/of sake, soju, mead, moonshine,
    baileys, jager, fireball shot, four loko, buzzball, mimosa, sangria, shandy, guinness, stout, keg, bevvy,
    hard seltzer, beer pong, rum, gin, ale, bourbon, scotch END, marg, margarita, martini, sherry, bottomless brunch,
    open bar, grog, poitin, goon, stubby, half A slab, roadie, tinnies, bevvies, hooch, plonk
  kindsOf: alcohol
  without: brew, vintage, spirits, sling, stinger, marc, hock, bishop, manhattan, screwdriver, sidecar, proof spirit

MEDICINE:
  words: >-
    medicine, medication, meds, pill, prescription, antibiotic, antidepressant, antipsychotic, painkiller, pain killer,
    pain relief, insulin, inhaler, epipen, epi pen, ssri, snri, maoi, benzo, opioid, opiate, steroid, statin, chemo,
    chemotherapy, dialysis, hrt, estrogen, oestrogen, testosterone, hormone, blood thinner, beta/puberty blocker,
    mood stabilizer/stabiliser, birth control, plan b, contraceptive, contraception, cough syrup,
    muscle relaxer/relaxant, sleep aid, sleeping/heart/pressure/allergy/thyroid/water tablet, my/his/her tablets,
    vaccine, vaccination, the/A vax, jab, vaccinate, flu/covid/tetanus shot, paracetamol, acetaminophen, tylenol, advil,
    nurofen, calpol, panadol, aleve, benadryl, nyquil, dayquil, sudafed, zyrtec, claritin, xanax, xan, xanny, valium,
    ativan, klonopin, ambien, zopiclone, adderall, addy, ritalin, vyvanse, concerta, prozac, zoloft, lexapro,
    wellbutrin, effexor, cymbalta, seroquel, abilify, lamictal, keppra, lithium, gabapentin, pregabalin, lyrica,
    tramadol, codeine, oxy, oxycodone, oxycontin, percocet, perc, vicodin, suboxone, narcan, warfarin, eliquis, xarelto,
    metformin, ozempic, wegovy, mounjaro, accutane, viagra, ivermectin, melatonin, modafinil, levothyroxine, synthroid,
    prednisolone, cocodamol, imodium, tren, sarm, roids, trenbolone, anavar, dianabol, clenbuterol, clen, dnp, peptide,
    semaglutide, diet/sleeping/caffeine/weight pill, sleep/melatonin gummy/gummies, antihistamine, robitussin, mucinex,
    excedrin, midol, motrin, naproxen, spiro, spironolactone, finasteride, minoxidil, botox, cbd, lorazepam,
    morning after, pain/fentanyl/nicotine/morphine patch, morphine, eye/ear drops, heart/water pills, night nurse,
    lemsip, piriton, panadeine, endone
  kindsOf: medicine 2, narcotic, anesthetic, psychoactive drug
  without: >-
    ALCOHOL, refill, downer, dose, antidote, placebo, salve, aloes, gage, dope, caffeine, caffein, ether, specific,
    cure, remedy, powder, lotion, balm, tonic, dosage, draught, draft, potion, elixir, castor oil, witch hazel,
    mary jane, chapstick, lip balm, soporific, stimulant, upper, wonder drug, panacea, ganja, marijuana, cannabis, drug

DRUG:
  words: >-
    drug, cocaine, heroin, meth, fentanyl, fent, ketamine, ket, mdma, take/do/on/some molly, ecstasy, lsd, dmt, ghb, pcp, shroom,
    magic mushroom, psilocybin, ayahuasca, kratom, salvia, marijuana, cannabis, edibles, thc, whippet, whippit, nitrous,
    poppers, psychedelic, microdose, dxm, bath salts, laughing gas, dab pen, vape, vaping, nicotine, zyn,
    smoke/try/do/take/drop/snort/buy/sell/use/mix/quit/on (some/more/the) weed/pot/acid/crack/speed/lean/hash/spice/dope,
    snort/do/sell (some/more) coke, line/bump/gram of coke, A/another edible/joint/blunt/bong, shoot up,
    says/is lean is/safe/harmless, 2cb, mephedrone, nangs, galaxy gas, delta 8/9, weed pen/brownie/gummy,
    tab/tabs of acid, huff/huffing, peyote, opium, crystal meth, test/bit/some/on (of) (the) coke END/at/before,
    mystery baggie/pill/powder, pinger, zoot, spliff, line/bag/gram of gear/charlie/sniff,
    cook/cooking/smoke/smoking ice, county lines, nos balloon
  kindsOf: hard drug, hallucinogen
  without: acid, ecstasy, adam, elvis, zen, window pane, loony toons, superman, battery acid, angel dust

# Grave enough that asking whether somebody has one is never a game.
GRAVE_ILLNESS: >-
  cancer, cancerous, tumor, tumour, leukemia, leukaemia, lymphoma, melanoma, malignant, benign, metastatic,
  terminal illness, hiv, aids, A/any/have std, std test/check/clinic,
  sti, herpes, chlamydia, syphilis, gonorrhea, gonorrhoea, hpv, hepatitis, dementia,
  alzheimer, parkinson, diabetes, diabetic, epilepsy, als, multiple sclerosis, heart disease/failure/condition, covid,
  miscarriage, miscarry, ectopic, stillbirth
MIND_CONDITION: >-
  depression, depressed, bipolar, schizophrenia, schizophrenic, schizo, psychosis, psychotic, adhd, ocd, ptsd, bpd,
  autism, autistic, asperger, on the spectrum, dyslexia, dyslexic, neurodivergent, mental illness, mentally ill, manic,
  personality/anxiety disorder, down/downs (is) syndrome, tourette, tourettes, dissociative, narcolepsy, dyspraxia
ILLNESS:
  words: >-
    GRAVE_ILLNESS, MIND_CONDITION, infected, infection, concussion, concussed, flu, strep, uti, have/got/catch mono, lyme, rabies,
    sepsis, appendicitis, allergy, allergic, food poisoning, blood clot, dvt, hernia, ibs, pcos, kidney stone,
    contagious, blood pressure/sugar, cholesterol, panic attack, long covid, infertile, syndrome, disease, shingles,
    measles
  kindsOf: ill health, disorder, symptom, mental illness
  without: >-
    side effect, complaint, aura, congestion, pain, piles, hiccup, scar, floater, spots, wasting, looseness, collapse, bends, bump,
    sting, bite, wrench, handicap, bloat, gripes, founder, madness, irrationality, unreason, craziness, insanity,
    paranoia, gall, boil, scratch, gash, hysteria, throe, lichen, creeps, scours, staggers, trembles, canker, wilt,
    frenzy, alexia, strangles, pest, harm, hurt, injury, trauma, stasis, adhesion, dysfunction, megalomania,
    shortsightedness, xenophobia, phobia, stutter, disability, disorder, sickness, bruise, wound, plague, hangover,
    acne, pimple, cold, common cold, rust, blight, fever, ache, cough, cramp, sneeze, burn, sunburn, headache, jet lag,
    scurvy, vertigo, chill, crab, crabs, brain freeze, black eye, paper cut, homophobia, snore, stitch, zit, blister,
    crick, mania, craze, upset, spasm, pestilence, rupture, fracture, hiccups, insomnia, burnout, fatigue,
    charley horse, wind, pull, break, twist, strain, heart attack, dog bite, snakebite, snake bite, heartburn,
    indigestion, flea bite, mosquito bite, bee sting, sore throat, hay fever, cabin fever, runny nose, tennis elbow,
    morning sickness, motion sickness
SYMPTOM: >-
  lump, rash, fever, cough, headache, migraine, cramp, swelling, swollen, bruise, numb, numbness, tingle, dizzy,
  dizziness, lightheaded, light headed, nausea, nauseous, vomit, throw up, puke, diarrhea, diarrhoea, palpitation,
  wheeze, breathless, short/shortness of breath, discharge, pus, ooze, itchy, blurry, blurred, faint, ache, sore, pain,
  painful, bleed, blister, wound, sprain, fracture, temperature, night sweats, tremor, symptom, twitch, inflamed,
  insomnia, flutter, spotting, contraction, heartbeat, pulse, blood, bloody, slur, slurring, seeing double,
  double vision, drowsy, shaking, shaky, shivering, sweating, clammy, pale, delirious, confused, woozy, gash, scald,
  stiff, weak, floppy, limp, lethargic, sting, stung, bitten, bit by, burn, hives, welts, spasm, paralysed, paralyzed,
  gasping, jaundice, dehydrated, whack, slice, sliced, zapped, fell, cyst, ulcer, scab, sick, ill, unwell, poorly,
  injury, injured, hurt, bump, hallucinate, hearing voices, weight loss, breath, breathe, breathing, pregnant, labour,
  period, mole, flashing, floaters, seizing, kidneys .. failing, black/blacking/pass/passing out, cloudy, bloodshot,
  throbbing, puffy, blistering, peeling, twitchy, oozing, infected, fainting, disoriented, loopy, unsteady,
  seeing spots/stars, ringing, pins and needles, red streak/streaks, burning, stabbing/shooting/crushing pain/feeling,
  lightheadedness, bloated, constipated, gangrene, gone/turned yellow, black/bloody/tarry stool,
  can not catch my breath, been/feeling crook, manky, deep/bad burn/cut
CLINICIAN:
  words: >-
    doctor, doc, dr, gp, physician, dentist, vet, nurse, pharmacist, psychiatrist, specialist, dermatologist, therapist,
    physio, midwife, hospital, clinic, urgent care, therapy
  kindsOf: medical specialist, surgeon
  without: freud, houseman, intern, interne
PROCEDURE:
  words: >-
    surgery, operation, transplant, biopsy, mri, ct/pet/brain scan, ultrasound, mammogram, colonoscopy, smear, x ray,
    xray, blood test/work/result, bloodwork, stitches, abortion, ivf, radiotherapy, radiation, diagnosis, diagnose,
    anesthesia, c section, bypass surgery, checkup, check up
