/**
 * Keeps one runtime up between commands. The {@link dev.abapformats.launcher.resident.Client} runs in each caller's
 * process, and the {@link dev.abapformats.launcher.resident.Resident} in the background. What the client runs avoids
 * lambdas and streams, since it pays for linking each of them at every command.
 */
@NullMarked
package dev.abapformats.launcher.resident;

import org.jspecify.annotations.NullMarked;
