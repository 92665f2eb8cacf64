ARG NODE_IMAGE=node:24-slim

FROM ${NODE_IMAGE} AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && rm -r dist/scripts
# With --build-arg DELPHI_MODEL=off the sentence model is left out, and never fetched.
# With auto, a hub that cannot be reached does not fail the build: the bot keeps trying when it runs.
ARG HF_ENDPOINT
ARG DELPHI_MODEL=auto
RUN mkdir model && if [ "$DELPHI_MODEL" != off ]; then DELPHI_MODEL_DIR=model node dist/cli/main.js model || [ "$DELPHI_MODEL" = auto ]; fi

FROM ${NODE_IMAGE} AS dependencies
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM ${NODE_IMAGE}
ARG DELPHI_MODEL=auto
ENV NODE_ENV=production DELPHI_DATA_DIR=/data DELPHI_MODEL=$DELPHI_MODEL DELPHI_MODEL_DIR=/app/model PORT=3000
WORKDIR /app
COPY package.json NOTICE.md ./
COPY packs packs
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build --chown=node:node /app/model model
COPY --from=build /app/training training
COPY --from=build /app/dist dist
RUN chmod +x dist/cli/main.js && ln -s /app/dist/cli/main.js /usr/local/bin/delphi && install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=5s --start-period=15s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/healthz`).then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
# A blank PORT= in an env file overrides the default above, and would turn the health routes off.
ENTRYPOINT ["/bin/sh", "-c", "PORT=${PORT:-3000} exec delphi \"$@\"", "delphi"]
CMD ["start"]
