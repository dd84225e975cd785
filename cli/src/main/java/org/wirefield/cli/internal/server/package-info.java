/** The resident server: it runs the command lines of clients in one warm JVM. It knows no command itself. */
@NullMarked
package org.wirefield.cli.internal.server;

import org.jspecify.annotations.NullMarked;
