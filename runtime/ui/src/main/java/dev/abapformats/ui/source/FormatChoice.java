package dev.abapformats.ui.source;

import java.util.Map;

/**
 * A format with the options that the user filled in.
 *
 * @param id empty if none is chosen
 */
public record FormatChoice(String id, Map<String, String> options) {}
