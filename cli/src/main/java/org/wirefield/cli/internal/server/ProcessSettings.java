package org.wirefield.cli.internal.server;

/**
 * What a process takes from its caller, and so a server cannot change for one command. An empty value has no preference.
 *
 * @param limits what the shell's {@code umask} and {@code ulimit -f} print
 */
record ProcessSettings(String limits, String javaHome, String javaOptions) {
    static ProcessSettings ofProcess() {
        return new ProcessSettings(
                System.getProperty("wirefield.limits", ""),
                System.getenv().getOrDefault("JAVA_HOME", ""),
                System.getenv().getOrDefault("WIREFIELD_JAVA_OPTS", ""));
    }

    boolean suit(ProcessSettings client) {
        // A server that no shell started does not know its limits.
        return (limits.isEmpty() || suit(limits, client.limits))
                && suit(javaHome, client.javaHome)
                && suit(javaOptions, client.javaOptions);
    }

    private static boolean suit(String own, String wanted) {
        return wanted.isBlank() || wanted.strip().equals(own.strip());
    }
}
