using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>One thing that an instance may be or have. It selects instances, or is asked of them.</summary>
internal abstract class Facet
{
    /// <summary>Its line in the IDS.</summary>
    public required int Line { get; init; }

    /// <summary>What it describes, to follow "must": <c>have a material 'Oak'</c>.</summary>
    public abstract string Phrase { get; }

    /// <summary>The relationships through which it finds its answers.</summary>
    public virtual IEnumerable<Link> Links => [];

    /// <summary>Its constraints, on names and on values.</summary>
    public abstract IEnumerable<Constraint?> Constraints { get; }

    /// <summary>False if no instance of exactly this entity can match, so that none need be read.</summary>
    public abstract bool MayMatch(EntityType entity, TargetModel target);

    /// <param name="instance">In the schema that the file was read with.</param>
    /// <param name="usage">What the answer is for, which decides whether one match is enough among several.</param>
    /// <param name="target">The instance's model.</param>
    /// <exception cref="UndecidedException">There is no sure answer.</exception>
    public abstract Observation Observe(StepEntity instance, Usage usage, TargetModel target);
}
