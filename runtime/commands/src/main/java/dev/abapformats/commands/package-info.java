/** The command line: finds the command that the arguments name, and runs it. */
@NullMarked
package dev.abapformats.commands;

import org.jspecify.annotations.NullMarked;
