/** The command line: puts the commands together, finds the one that the arguments name, and runs it. */
@NullMarked
package dev.abapformats.commands.host;

import org.jspecify.annotations.NullMarked;
