/** How the command line and the shell's bundle meet. It is no API for others. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.commands.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
