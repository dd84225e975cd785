#!/usr/bin/env bash
# A study gives the same rows on local threads and on two Spark executor processes, all on loopback.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=$PWD/target/ci/spark
rm -rf "$out"
mkdir -p "$out/home/jars" "$out/events"

# Spark's own jars from Maven stand in for an installation.
mvn -B -q -Pspark -Dquick -Dmaven.test.skip=true -pl spark -am package
mvn -B -q -f .ci/spark/pom.xml dependency:copy-dependencies -DoutputDirectory="$out/home/jars"
touch "$out/home/RELEASE"
if jar tf spark/target/wirefield-spark.jar | grep org/apache/spark >/dev/null || ls cli/target/lib | grep spark; then
  echo "Spark must be provided, never packaged" >&2
  exit 1
fi

# DIR1 = 0 leaves a wire without length, so failed points are compared too.
study=(cases/yagi-poor-start.nec --grid DIR1=0,0.9,0.95 --scatter DRV=2% --scatter REF=0.01 --samples 40
  --spec "swr <= 30" --measure "gain(theta=90, phi=0)")
./wirefield study "${study[@]}" --out "$out/local"

export SPARK_HOME=$out/home SPARK_SCALA_VERSION=2.12 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost
# As Spark's spark-submit script does: its launcher prints the command, with the JVM options that Spark needs.
mapfile -d '' submit < <(java -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit \
  --master 'local-cluster[2,1,1024]' --conf spark.ui.enabled=false --conf spark.driver.bindAddress=127.0.0.1 \
  --conf spark.scheduler.minRegisteredResourcesRatio=1 --conf spark.cores.max=2 \
  --conf spark.eventLog.enabled=true --conf spark.eventLog.dir="$out/events" \
  spark/target/wirefield-spark.jar "${study[@]}" --out "$out/cluster" | tail -n +2)
"${submit[@]}" 2>"$out/driver.log" || { tail -n 40 "$out/driver.log"; exit 1; }

grep -q ,failed, "$out/local/study.csv"
cmp "$out/local/study.csv" "$out/cluster/study.csv"
executors=$(grep -h SparkListenerTaskEnd "$out"/events/* | grep -o '"Executor ID":"[0-9]*"' | sort -u | wc -l)
echo "$(($(wc -l <"$out/cluster/study.csv") - 1)) equal rows from $executors executors"
[ "$executors" -eq 2 ]
