package rowan.script;

import rowan.engine.Result;

/** Prints a result's rows as they come, so that its size does not matter. */
public interface ResultPrinter {
    void print(Result result, Output out);
}
