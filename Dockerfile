FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN chmod +x dist/server/main.js && ln -s /app/dist/server/main.js /usr/local/bin/daybook \
  && install -d -m 700 -o node /data
USER node
ENV HOST=0.0.0.0 DATA_DIR=/data
VOLUME /data
EXPOSE 4200
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:4200/api/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["daybook", "serve"]
