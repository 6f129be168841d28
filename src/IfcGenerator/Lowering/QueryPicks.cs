namespace IfcGenerator.Lowering;

/// <summary>What becomes of the elements that a QUERY picks, besides being its result.</summary>
internal enum QueryPicks
{
    Ignored,

    /// <summary>A finding shows them. This is for the outermost queries of a rule, which pick its culprits.</summary>
    Reported,
}
