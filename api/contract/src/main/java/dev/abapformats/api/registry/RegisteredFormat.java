package dev.abapformats.api.registry;

import dev.abapformats.api.format.FormatPlugin;

/**
 * A format and where it came from.
 *
 * @param id the id that it holds
 * @param plugin the plug-in
 * @param origin who registered it
 */
public record RegisteredFormat(String id, FormatPlugin plugin, Origin origin) {}
