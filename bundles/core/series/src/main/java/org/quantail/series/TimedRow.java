package org.quantail.series;

import java.time.LocalDateTime;
import org.quantail.api.data.Row;

/** A row within a trading day, and its time: in UTC if the file tells that, and else as written. */
public record TimedRow(LocalDateTime moment, Row row) {}
