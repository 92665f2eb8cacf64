# As slack-manifest.yaml, with every optional scope and event. docs/slack.md says what each is for.
display_information:
  name: DELPHI
  description: Hands your question back as a prophecy
features:
  bot_user:
    display_name: DELPHI
    always_online: true
  app_home:
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  shortcuts:
    - name: Ask DELPHI
      type: message
      callback_id: ask_delphi
      description: Put this message to the oracle
  slash_commands:
    - command: /delphi
      description: Ask the oracle
      usage_hint: Will my build pass?
      should_escape: true
    - command: /delphi-admin
      description: Teach and manage the oracle
      usage_hint: help
      should_escape: true
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - chat:write
      - commands
      - im:history
      - users:read
      - files:read
      - files:write
      - channels:read
      - groups:read
      - im:read
      - mpim:read
      - usergroups:read
      - channels:history
      - groups:history
      - mpim:history
settings:
  event_subscriptions:
    bot_events:
      - app_mention
      - message.im
      - message.channels
      - message.groups
      - message.mpim
  interactivity:
    is_enabled: true
  socket_mode_enabled: true
  org_deploy_enabled: false
  token_rotation_enabled: false
