# Only where tact is strict. A made-up yes here could cost someone their job.
level: strict
replies:
  - That is for your workplace's own rules, and not for an oracle. Please ask whoever looks after them.

lists:
  SECURITY: >-
    phishing, phish, password, passcode, passphrase, credentials, 2fa, mfa, api/ssh key, suspicious/dodgy/weird/sketchy (ANY) email/link/attachment,
    click (on) DETERMINER (ANY) link, open DETERMINER (ANY) attachment, gift cards
  SPENDING: expense, reimburse, reimbursement, company/corporate (credit) card, per diem, claim ... receipt/mileage
  TRADING: buy/sell/short/trade/dump/hold/exercise ... stock/shares/crypto/bitcoin/rsus/rsu, insider, stock options, invest in

entries:
  - name: security
    says: SECURITY
    with: &advice WONDERING, safe, ok, okay, fine, legit, real, allowed, BE THIS, or
    catches: [Should I report the phishing email?, can I share my password with the team]
    leaves: [will the password migration ship on time]

  - name: expenses
    says: SPENDING
    with: *advice
    catches: [can I expense this dinner]
    leaves: [will the expense tool ever load]

  - name: trading
    says: TRADING
    except: invest in A/the/better (ANY) chair/keyboard/monitor/tests/desk
    with: *advice
    catches: [should I sell my shares before the announcement]
    leaves: [should I buy a new keyboard]
