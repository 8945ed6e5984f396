/** Runs the operations on an Eclipse workspace. Start at {@link dev.abapformats.workspace.WorkspaceOperations}. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.workspace;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
