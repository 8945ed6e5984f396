/** The jars in the plug-in folders: loading them, saying why one is refused, and the commands that manage them. */
@NullMarked
package dev.abapformats.commands.plugins;

import org.jspecify.annotations.NullMarked;
