# A standalone Spark cluster on one machine, with a shared volume for results.
#
#   docker compose -f docker/compose.yaml up -d --build
#   docker compose -f docker/compose.yaml run --rm sweep /opt/caresweep/jobs/quickstart.yaml --out /data/quickstart
#   docker compose -f docker/compose.yaml cp master:/data/quickstart .
name: caresweep

x-node: &node
  image: caresweep
  pull_policy: never
  # Collects the processes that a solver leaves behind.
  init: true
  volumes: [data:/data]

services:
  master:
    <<: *node
    build: {context: .., dockerfile: docker/Dockerfile}
    command: [/opt/spark/bin/spark-class, org.apache.spark.deploy.master.Master, --host, master, --port, "7077"]
    # Spark's pages have no login, so they are published to this machine alone.
    ports: ["127.0.0.1:8080:8080"]

  worker:
    <<: *node
    command:
      - /opt/spark/bin/spark-class
      - org.apache.spark.deploy.worker.Worker
      - --cores
      - ${WORKER_CORES:-2}
      - --memory
      - ${WORKER_MEMORY:-4g}
      - --work-dir
      - /tmp/spark-work
      - spark://master:7077
    depends_on: [master]
    restart: unless-stopped
    deploy:
      replicas: ${WORKERS:-2}

  sweep:
    <<: *node
    profiles: [submit]
    # The address, because the other containers cannot look up a one-off container by its name.
    entrypoint:
      - bash
      - -c
      - exec /opt/caresweep/jobs/submit.sh --master spark://master:7077 --conf "spark.driver.host=$$(hostname -i)" -- "$$@"
      - sweep
    working_dir: /data
    depends_on: [master, worker]

volumes:
  data:
