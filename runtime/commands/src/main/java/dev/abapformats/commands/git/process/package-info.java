/** Runs the user's git. */
@NullMarked
package dev.abapformats.commands.git.process;

import org.jspecify.annotations.NullMarked;
