FROM node:22-slim AS build
WORKDIR /source
COPY . .
# Installing also builds. What is left after pruning is what a server needs.
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
WORKDIR /app
COPY --from=build /source/package.json /source/LICENSE ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/bin bin
COPY --from=build /source/dist dist
COPY --from=build /source/drizzle drizzle
RUN install -d -o node -g node /data && ln -s /app/bin/wardroom.js /usr/local/bin/wardroom
USER node
ENV NODE_ENV=production WARDROOM_HOST=0.0.0.0 PORT=3000 WARDROOM_DATA=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=2m CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["wardroom"]
CMD ["serve"]
