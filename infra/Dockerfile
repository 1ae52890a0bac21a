# Build from the project's root: docker build -f infra/Dockerfile .

FROM node:24.23.0-slim AS base
ENV npm_config_update_notifier=false
WORKDIR /opt/puckroom

# Only the manifests, so that a change to the source does not install everything again.
FROM base AS manifests
COPY . .
RUN find . -type f ! -name package.json ! -name package-lock.json ! -name .npmrc -delete \
  && find . -type d -empty -delete

FROM base AS installed
COPY --from=manifests /opt/puckroom .
RUN npm ci

FROM installed AS build
COPY . .
RUN npm run build && npm run build:certificates

FROM installed AS dependencies
# The root's dependencies are all that the server needs, less the embedded PostgreSQL's binaries.
RUN npm ci --omit=dev --omit=optional --workspaces=false --ignore-scripts --prefer-offline

FROM base
ENV NODE_ENV=production PUCKROOM_DATA_DIR=/var/lib/puckroom/data
# A new volume takes its owner from the folder that it is mounted on.
RUN for name in data database-secret edge turn-secret; do \
    install -d -o node -g node /var/lib/puckroom/$name; \
  done
COPY --from=dependencies /opt/puckroom/node_modules node_modules
COPY package.json .
COPY prisma prisma
COPY infra/image/ /usr/local/bin/
COPY --from=build /opt/puckroom/apps/api/dist apps/api/dist
COPY --from=build /opt/puckroom/apps/web/out apps/web/out
COPY --from=build /opt/puckroom/dist dist
USER node
EXPOSE 3000
CMD ["puckroom", "start"]
