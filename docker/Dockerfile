# Build from the project's root: docker build -f docker/Dockerfile -t caresweep .
# For another Spark, add --build-arg SPARK_IMAGE=...; it needs Java 17, and Python for solvers written in it.
ARG SPARK_IMAGE=spark:4.1.2-scala2.13-java17-python3-ubuntu

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY src/main src/main
RUN mvn -B -q -Dquick package

FROM ${SPARK_IMAGE}
USER root
COPY --from=build /build/target/lib/caresweep.jar /opt/caresweep/lib/
COPY conf /opt/caresweep/conf
COPY jobs /opt/caresweep/jobs
# A new volume takes the owner of the folder that it is mounted on.
RUN install -d -o spark -g spark /data
USER spark
