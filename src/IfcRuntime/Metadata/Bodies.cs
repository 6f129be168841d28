using System.ComponentModel;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// A compiled rule. <paramref name="self"/> is the instance or value under test, and unset for a global rule.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate Logical RuleBody(Evaluation context, StepValue self);

/// <summary>A compiled derived attribute, bound or constant.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate StepValue ValueBody(Evaluation context, StepValue self);

/// <summary>A compiled derived attribute that calculates a number.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate Number NumberBody(Evaluation context, in StepValue self);
