package dev.hitpaths.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitpaths.Space;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The checker accepts a random witness group exactly when other means say that it should. */
class WitnessGroupTest {
  private static boolean accepts(String witness) {
    try {
      Kernel.check("hitpaths certificate 1\ngenerators g\nclaim g != 1\n" + witness + "end");
      return true;
    } catch (CertificateException refusal) {
      String message = refusal.getMessage();
      assertTrue(message.matches(".*(not consistent|not confluent|same image).*"), message);
      return message.contains("same image");
    }
  }

  /** A finite polycyclic presentation is consistent if its order is the expected product. */
  @Test
  void polycyclicConsistency() {
    Random random = new Random(6);
    int consistent = 0;
    for (int trial = 0; trial < 300; trial++) {
      int[] orders = random.ints(3, 2, 5).toArray();
      StringBuilder witness = new StringBuilder("witness polycyclic x0, x1, x2\n");
      List<String> relations = new ArrayList<>();
      for (int g = 2; g >= 0; g--) {
        for (int h = g + 1; h < 3; h++) {
          String image = random.nextBoolean() ? "x" + h : wordAfter(g, orders, random);
          witness.append("conjugate x" + h + " by x" + g + " = " + image + "\n");
          relations.add("x" + h + "^x" + g + " = " + image);
        }
        String power = "x" + g + "^" + orders[g] + " = " + wordAfter(g, orders, random);
        witness.append("extend " + power + "\n");
        relations.add(power);
      }
      Space space = Space.parse("<x0, x1, x2 | " + String.join(", ", relations) + ">");
      String expected = String.valueOf(orders[0] * orders[1] * orders[2]);
      boolean full = space.piOne().order().toString().equals(expected);
      assertEquals(full, accepts(witness.toString()), witness::toString);
      consistent += full ? 1 : 0;
    }
    assertTrue(consistent > 40 && consistent < 260, "consistent: " + consistent);
  }

  private static String wordAfter(int g, int[] orders, Random random) {
    StringBuilder word = new StringBuilder("1");
    for (int h = g + 1; h < orders.length; h++) {
      word.append("*x").append(h).append('^').append(random.nextInt(orders[h]));
    }
    return word.toString();
  }

  /** Rules of at most three letters are confluent if all words of five have one normal form. */
  @Test
  void rewritingConfluence() {
    Random random = new Random(7);
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < 5; i++) {
      for (String letter : List.of("A", "B", "a", "b")) {
        words.add(words.get(i) + letter);
      }
    }
    List<String> reduced =
        words.stream().filter(word -> !word.matches(".*(aA|Aa|bB|Bb).*")).toList();
    int confluent = 0;
    for (int trial = 0; trial < 600; trial++) {
      Map<String, String> rules = new HashMap<>(Map.of("aA", "", "Aa", "", "bB", "", "Bb", ""));
      StringBuilder witness = new StringBuilder("witness rewriting a, b\n");
      witness.append("order left: a^-1, b^-1, a, b\n");
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        int left = 1 + random.nextInt(List.of(4, 4, 16, 52).get(random.nextInt(4)));
        String right = reduced.get(random.nextInt(Math.min(left, 1 + random.nextInt(17))));
        if (rules.putIfAbsent(reduced.get(left), right) == null) {
          witness.append("rule " + spell(reduced.get(left)) + " -> " + spell(right) + "\n");
        }
      }
      boolean unique = hasUniqueNormalForms(words, rules);
      assertEquals(unique, accepts(witness + "complete\n"), witness::toString);
      confluent += unique ? 1 : 0;
    }
    assertTrue(confluent > 10, "confluent: " + confluent);
  }

  private static String spell(String word) {
    return ("1" + word)
        .chars()
        .mapToObj(c -> Character.toLowerCase((char) c) + (Character.isUpperCase(c) ? "^-1" : ""))
        .collect(Collectors.joining("*"));
  }

  /** The words are in shortlex order, so a rule always leads to one that has been done. */
  private static boolean hasUniqueNormalForms(List<String> words, Map<String, String> rules) {
    Map<String, String> normalForms = new HashMap<>();
    for (String word : words) {
      Set<String> results = new HashSet<>();
      rules.forEach(
          (left, right) -> {
            for (int at = word.indexOf(left); at >= 0; at = word.indexOf(left, at + 1)) {
              String next = word.substring(0, at) + right + word.substring(at + left.length());
              results.add(normalForms.get(next));
            }
          });
      if (results.size() > 1) {
        return false;
      }
      normalForms.put(word, results.stream().findAny().orElse(word));
    }
    return true;
  }
}
