/** How a bundle adds a command to the command line and the shell. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
