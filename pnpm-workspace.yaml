packages:
  - packages/*
  - docs

# Newer pnpm refuses a lockfile that holds a version younger than a day.
minimumReleaseAge: 1440
