package parsers;

import common.Attribute;
import java.util.ArrayList;

/** A query's columns and rows. */
@SuppressWarnings("NonApiType") // The course fixes these types.
public record ResultSet(ArrayList<Attribute> attrs, ArrayList<ArrayList<Object>> results) {}
