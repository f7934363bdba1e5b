FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
# Prisma's command and TypeScript are optional peers of its client, and would stay with --omit=dev alone.
RUN npm run build && npm prune --omit=dev --omit=optional --ignore-scripts

FROM node:24-bookworm-slim
# The voice of listening exercises when no speech model is set.
RUN apt-get update && apt-get install -y --no-install-recommends espeak-ng && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/courses courses
COPY --from=build /app/locales locales
COPY --from=build /app/prisma/migrations prisma/migrations
RUN ln -s /app/dist/tertulia.js /usr/local/bin/tertulia && install -d -o node -g node /data
ENV NODE_ENV=production TERTULIA_DATA_DIR=/data TERTULIA_HEALTH_PORT=8080
USER node
VOLUME /data
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.TERTULIA_HEALTH_PORT}/health`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["tertulia"]
CMD ["start"]
