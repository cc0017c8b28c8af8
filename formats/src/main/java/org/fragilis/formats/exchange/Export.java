package org.fragilis.formats.exchange;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fragilis.formats.internal.CsvCells;

/**
 * A catalog in another tool's format.
 *
 * @param text the file's content
 * @param notices what was converted or left out
 * @param renamedIds for each id that the format does not allow, the one written in its place
 */
public record Export(String text, List<String> notices, Map<String, String> renamedIds) {
    /** Copies the notices and the ids, in their order. */
    public Export {
        notices = List.copyOf(notices);
        renamedIds = Collections.unmodifiableMap(new LinkedHashMap<>(renamedIds));
    }

    /** The renamed ids as CSV with the columns {@code taxonomy} and {@code risk_id}, as in a taxonomy mapping. */
    public String renamedIdsCsv() {
        StringBuilder csv = new StringBuilder("taxonomy,risk_id\n");
        renamedIds.forEach((id, written) -> csv.append(CsvCells.line(List.of(id, written))));
        return csv.toString();
    }
}
