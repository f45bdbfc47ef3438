package caresweep.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Slurm of the lab's own, on loopback: two nodes of two cores and 8 GB each, whatever the machine has. */
final class Slurm {
    private static final String CONFIGURATION = """
            ClusterName=lab
            SlurmctldHost=localhost(127.0.0.1)
            SlurmctldPort=%2$s
            SlurmUser=root
            AuthInfo=socket=%1$s/munge.socket
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            StateSaveLocation=%1$s/state
            SlurmctldPidFile=%1$s/slurmctld.pid
            SlurmdPidFile=%1$s/%%n.pid
            SlurmdSpoolDir=%1$s/%%n
            SlurmdParameters=config_overrides
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            MailProg=/bin/true
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU_Memory
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            ReturnToService=2
            NodeName=one NodeHostname=localhost NodeAddr=127.0.0.1 Port=%3$s CPUs=2 RealMemory=8192
            NodeName=two NodeHostname=localhost NodeAddr=127.0.0.1 Port=%4$s CPUs=2 RealMemory=8192
            PartitionName=all Nodes=one,two Default=YES State=UP
            """;

    private final Lab lab;
    private final Lab.Started controller;

    Slurm(Lab lab) throws IOException, InterruptedException {
        this.lab = lab;
        Path home = Files.createDirectory(lab.folder.resolve("slurm"));
        startMunge(home);
        Path configuration = Files.writeString(
                home.resolve("slurm.conf"),
                CONFIGURATION.formatted(home, Lab.freePort(), Lab.freePort(), Lab.freePort()));
        lab.environment.put("SLURM_CONF", configuration.toString());
        controller = lab.start("slurmctld", "-D");
        for (String node : List.of("one", "two")) {
            Files.createDirectory(home.resolve(node));
            awaitIdle(node, lab.start("slurmd", "-D", "-N", node));
        }
    }

    /** A job for a node that has not come up would wait for ever, and say nothing. */
    private void awaitIdle(String node, Lab.Started daemon) throws IOException, InterruptedException {
        Lab.Started watcher = lab.start(
                "sh",
                "-c",
                "until [ \"$(sinfo --noheader --nodes $0 --format %t)\" = idle ]; do sleep 0.2; done",
                node);
        daemon.await("node " + node + " idle", () -> !watcher.process().isAlive());
    }

    private void startMunge(Path home) throws IOException, InterruptedException {
        lab.start("mungekey", "--keyfile", home.resolve("munge.key")).expect(0);
        lab.start(
                        "munged",
                        "--foreground",
                        "--force",
                        "--key-file=" + home.resolve("munge.key"),
                        "--socket=" + home.resolve("munge.socket"),
                        "--pid-file=" + home.resolve("munge.pid"),
                        "--seed-file=" + home.resolve("munge.seed"))
                .await("munge", () -> Files.exists(home.resolve("munge.socket")));
    }

    /** What one of Slurm's commands prints. */
    String ask(Object... command) throws IOException, InterruptedException {
        return lab.start(command).expect(0).strip();
    }

    /** Waits for a job's end, and gives its exit code. */
    int exitCode(String job) throws IOException, InterruptedException {
        awaitEnd("--jobs=" + job);
        return Integer.parseInt(ask("scontrol", "show", "job", job).replaceAll("(?s).* ExitCode=(\\d+).*", "$1"));
    }

    /** Jobs do not descend from the daemons, so they would outlive the lab. */
    void cancelAll() throws IOException, InterruptedException {
        if (controller.process().isAlive()) {
            ask("scancel", "--partition=all");
            awaitEnd("--partition=all");
        }
    }

    private void awaitEnd(String jobs) throws IOException, InterruptedException {
        ask("sh", "-c", "while [ -n \"$(squeue --noheader $0)\" ]; do sleep 0.3; done", jobs);
    }
}
