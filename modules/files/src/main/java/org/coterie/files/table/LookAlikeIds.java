package org.coterie.files.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Warns of ids that were probably not meant as read: 12 and 12.0, Ann and ann, or NA. */
public final class LookAlikeIds {
  /** Tables larger than this are not typed by hand, and memory counts there. */
  private static final int MAX_IDS = 200_000;

  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private LookAlikeIds() {}

  /** Warns of the first such pair among the ids {@code 0..count-1}; false if there is none. */
  public static boolean warn(int count, IntFunction<String> ids, Remarks remarks) {
    if (count > MAX_IDS) {
      return false;
    }
    Map<String, String> idOfKey = new HashMap<>();
    for (int index = 0; index < count; index++) {
      String id = ids.apply(index);
      String whole = id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
      String key = asSeen(whole).toLowerCase(Locale.ROOT);
      String twin = idOfKey.putIfAbsent(key, id);
      if (twin != null) {
        remarks.warn(
            String.format(
                "Ids are compared exactly, so %s and %s are different nodes.%s",
                Remarks.quote(twin),
                Remarks.quote(id),
                asSeen(twin).equals(asSeen(id))
                    ? " They differ in an invisible character, or in how a letter is stored."
                    : ""));
        return true;
      }
    }
    return false;
  }

  /** All the rows that lack a value would meet in a node such as NA, and make it a hub. */
  public static void warnIfMissing(String newId, TableReader table) {
    if (Decimals.isMissing(newId)) {
      table.warn(
          Remarks.quote(newId) + " was read as a node. If it marks a missing value, blank it out.");
    }
  }

  private static String asSeen(String id) {
    int ascii = 0;
    while (ascii < id.length() && id.charAt(ascii) < 0x80) {
      ascii++;
    }
    return ascii == id.length()
        ? id
        : INVISIBLE.matcher(Normalizer.normalize(id, Normalizer.Form.NFKC)).replaceAll("");
  }
}
