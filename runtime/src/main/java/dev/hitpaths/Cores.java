package dev.hitpaths;

import dev.hitpaths.Form.Kind;
import dev.hitpaths.calculus.Node;
import dev.hitpaths.calculus.Traversal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What each form means. The rewrite rules say the same in single steps; here a projection crosses a
 * whole path at once, so that powers and sharing survive.
 */
final class Cores {
  private Cores() {}

  static Node of(Form form, Node node) {
    return switch (form.kind()) {
      case OF_EQ, SIGMA_SND, TRANSPORT, APD, DEP_SUBST_LEFT, DEP_SUBST_RIGHT ->
          Node.refl(node.source());
      case SUBST_LEFT, SUBST_RIGHT, PROD_REC, PROD_MAP, LAM_APP -> definition(node).core();
      case CONGR_ARG -> form.isIdentity() ? node.child(0) : image(form, node);
      case MAP2, PROD_MK, INL, INR -> isConstant(node) ? Node.refl(node.source()) : node;
      case SIGMA_MK -> node.withChild(1, Node.refl(node.child(1).source()));
      case LAM -> node;
      case LAM_SYMM -> reversedLambda(node).symm();
      case FST, SIGMA_FST -> project(form, node.child(0), 0);
      case SND -> project(form, node.child(0), 1);
      case APP -> eliminate(form, node.child(0), letter -> apply(form, letter));
      case SUM_REC -> byCases(form, node.child(0));
    };
  }

  /** An inverse or a power comes out from under the function, where it can cancel unexpanded. */
  private static Node image(Form function, Node node) {
    Node operand = node.child(0);
    BigInteger exponent = BigInteger.ONE;
    boolean reversed = false;
    for (;
        operand instanceof Node.Symm || operand instanceof Node.Power;
        operand = operand.child(0)) {
      reversed ^= operand instanceof Node.Symm;
      exponent =
          operand instanceof Node.Power power ? exponent.multiply(power.exponent()) : exponent;
    }
    if (operand instanceof Node.Refl) {
      return Node.refl(node.source());
    }
    Node letter = function.like(reversed ? node.symm() : node, operand);
    Node power = exponent.equals(BigInteger.ONE) ? letter : letter.power(exponent);
    return reversed ? power.symm() : power;
  }

  static boolean isConstant(Node node) {
    return node.child(0) instanceof Node.Refl && node.child(node.arity() - 1) instanceof Node.Refl;
  }

  /** What a defined form abbreviates. */
  static Node definition(Node node) {
    Form form = Form.formOf(node);
    Node first = node.child(0);
    Node last = node.child(node.arity() - 1);
    return switch (form.kind()) {
      case SUBST_LEFT ->
          first.trans(Node.compound(form.as(Kind.CONGR_ARG), first.target(), node.target(), last));
      case SUBST_RIGHT ->
          Node.compound(form.as(Kind.CONGR_ARG), node.source(), last.source(), first).trans(last);
      case PROD_REC -> form.as(Kind.MAP2).like(node, Form.FST.of(first), Form.SND.of(first));
      case PROD_MAP -> mapBoth(node, Form.FST.of(first), Form.SND.of(first));
      case LAM_APP -> first;
      default -> throw new AssertionError(form.kind() + " has no definition");
    };
  }

  /** A {@code prodMap}, as the pair of the images of these two paths. */
  static Node mapBoth(Node node, Node first, Node second) {
    Form form = Form.formOf(node);
    return Form.PROD_MK.like(
        node,
        Form.congrArg(form.argument(0)).like(Form.FST.of(node), first),
        Form.congrArg(form.argument(1)).like(Form.SND.of(node), second));
  }

  /** The {@code lamCongr} whose path at each argument is the reverse of this one's. */
  static Node reversedLambda(Node lambda) {
    Form reversed = Form.formOf(lambda).as(Kind.LAM.heads(lambda) ? Kind.LAM_SYMM : Kind.LAM);
    return Node.compound(reversed, /* source= */ lambda.target(), /* target= */ lambda.source());
  }

  /** The path of a {@code lamCongr} at an argument. */
  static Node instance(Node lambda, Object argument) {
    Node path = ((Pointwise) Form.formOf(lambda).argument(0)).at(argument);
    return Kind.LAM.heads(lambda) ? path : path.symm();
  }

  /** For a path whose points {@linkplain Points#splits split}, or that stays in one summand. */
  static List<Node> parts(Node path) {
    if (path.source() instanceof Pair<?, ?>) {
      return List.of(project(Form.FST, path, 0), project(Form.SND, path, 1));
    }
    return List.of(
        Traversal.substitute(path, point -> Points.contents(point).get(0), atom -> atom.child(0)));
  }

  /** The inverse of {@link #parts}. */
  static Node assemble(Object source, Object target, List<Node> parts) {
    if (target instanceof Sigma<?, ?> end) {
      return Node.compound(Form.SIGMA_MK, source, target, parts.get(0), Node.refl(end.snd()));
    }
    Form form = source instanceof Pair<?, ?> ? Form.PROD_MK : injection(source);
    return Node.compound(form, source, target, parts.toArray(new Node[0]));
  }

  static Form injection(Object point) {
    return point instanceof Sum.Inl<?, ?> ? Form.INL : Form.INR;
  }

  private static Node project(Form projection, Node path, int index) {
    return eliminate(
        projection,
        path,
        letter ->
            Kind.PROD_MK.heads(letter) || Kind.SIGMA_MK.heads(letter)
                ? letter.child(index)
                : projection.of(letter));
  }

  private static Node apply(Form application, Node letter) {
    return Kind.LAM.heads(letter)
        ? instance(letter, application.argument(0)).core()
        : stuck(application, letter);
  }

  private static Node byCases(Form recursor, Node path) {
    if (Points.splits(path.source())) {
      // The function fits the ends, but need not fit the points of a space that lie between.
      return branch(recursor, path.source()).of(parts(path).get(0)).core();
    }
    return eliminate(
        recursor,
        path,
        letter ->
            Kind.INL.heads(letter) || Kind.INR.heads(letter)
                ? branch(recursor, letter.source()).of(letter.child(0)).core()
                : stuck(recursor, letter));
  }

  /** The action of that function of a {@code sumRec} which applies at a point. */
  static Form branch(Form recursor, Object point) {
    return Form.congrArg(recursor.argument(point instanceof Sum.Inl<?, ?> ? 0 : 1));
  }

  private static Node eliminate(Form eliminator, Node path, UnaryOperator<Node> letters) {
    return Traversal.substitute(path, point -> eliminator.at(List.of(point)), letters::apply);
  }

  private static Node stuck(Form eliminator, Node letter) {
    Node image = eliminator.of(letter);
    Points.requireOrdinary("The image under a Java function", image.source(), image.target());
    return image;
  }
}
