# One container, with no server:   docker compose up -d
# Redis and two replicas:          docker compose --profile redis up -d replica
x-delphi: &delphi
  build:
    context: .
    args:
      DELPHI_MODEL: ${DELPHI_MODEL:-auto}
      HF_ENDPOINT: ${HF_ENDPOINT:-}
  env_file: .env
  init: true
  restart: unless-stopped
  # For Slack over HTTP, set PUBLISH_PORT in .env: 3000, 127.0.0.1:3000, or 3000-3001 for two replicas.
  # Without it, Docker picks a free port that only this machine can reach.
  ports:
    - "${PUBLISH_PORT:-127.0.0.1:}:${PORT:-3000}"

services:
  delphi:
    <<: *delphi
    environment:
      DELPHI_DATA_DIR: /data
    volumes:
      - data:/data

  replica:
    <<: *delphi
    profiles: [redis]
    environment:
      DELPHI_DATA_DIR: /data
      REDIS_URL: redis://redis:6379
    volumes:
      # Only copy-to-redis reads it.
      - data:/data
    deploy:
      replicas: 2
    depends_on:
      redis:
        condition: service_healthy

  redis:
    image: redis:7-alpine
    profiles: [redis]
    restart: unless-stopped
    # Every confirmed write is on disk, and a full Redis refuses writes instead of evicting facts.
    command: redis-server --appendonly yes --appendfsync always --maxmemory 1gb --maxmemory-policy noeviction
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  redis:
