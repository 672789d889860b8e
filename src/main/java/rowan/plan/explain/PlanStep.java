package rowan.plan.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a plan as {@code explain} shows it. The estimates are for one run of the node, the actuals for all. */
public record PlanStep(
        String operator,
        String detail,
        double estimatedRows,
        double estimatedPages,
        @Nullable Actuals actuals,
        List<PlanStep> inputs) {

    /** A line for each node, indented below the node that reads it. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        addLines("", lines);
        return lines;
    }

    private void addLines(String indent, List<String> lines) {
        StringBuilder line = new StringBuilder(indent).append(operator);
        if (!detail.isEmpty()) {
            line.append(' ').append(detail);
        }
        line.append("  [estimated rows=").append(Math.round(estimatedRows));
        if (estimatedPages > 0) {
            line.append(" pages=").append(Math.round(estimatedPages));
        }
        line.append(']');
        if (actuals != null) {
            appendActuals(actuals, line);
        }
        lines.add(line.toString());
        for (PlanStep input : inputs) {
            input.addLines(indent + "  ", lines);
        }
    }

    private static void appendActuals(Actuals actuals, StringBuilder line) {
        line.append(" [actual rows=").append(actuals.rows());
        if (actuals.runs() != 1) {
            line.append(" runs=").append(actuals.runs());
        }
        BigDecimal millis = BigDecimal.valueOf(actuals.nanos(), 6).setScale(3, RoundingMode.HALF_UP);
        line.append(" time=").append(millis.toPlainString()).append("ms");
        actuals.counts()
                .forEach((name, count) -> line.append(' ')
                        .append(name.replace(' ', '_'))
                        .append('=')
                        .append(count));
        line.append(']');
    }
}
