package parsers;

import common.Attribute;
import java.util.ArrayList;

public record ResultSet(ArrayList<Attribute> attrs, ArrayList<ArrayList<Object>> results) {}
