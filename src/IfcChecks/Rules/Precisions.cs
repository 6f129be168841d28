using System.Collections.Concurrent;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Rules;

/// <summary>
/// The precision of each instance of a model, in the project's length unit: the largest among the contexts of the
/// nearest representations that lead to it.
/// </summary>
/// <remarks>
/// Where all representations have one precision, as in nearly every model, a walk from them tells what they lead to.
/// Otherwise it takes an index of all references. A rule on numerous instances therefore tests with <see cref="Min"/>
/// or <see cref="Max"/> first, and calls <see cref="Of"/> only where the answer matters.
/// </remarks>
internal sealed class Precisions
{
    /// <summary>The specification's value for a context that states none.</summary>
    public const double Default = 1e-5;

    /// <summary>Ends the climb through sole referrers if they form a cycle. Real chains are far shorter.</summary>
    private const int MaxClimb = 32;

    /// <summary>The answers for instances with several referrers, which the parts below them share.</summary>
    private readonly ConcurrentDictionary<StepEntity, double> _ofShared = new();

    /// <summary>Whether every context is readable and has the default, so that every instance has it too.</summary>
    private readonly bool _isDefaultThroughout;

    private readonly Lazy<CommonPrecision?> _common;

    private Precisions(CheckedModel model)
    {
        _common = new Lazy<CommonPrecision?>(() => FindCommon(model.Core));
        bool areAllReadable = true;
        foreach (IfcGeometricRepresentationContext context in model.Core.All<IfcGeometricRepresentationContext>())
        {
            try
            {
                double precision = OfContext(context);
                Min = Math.Min(Min, precision);
                Max = Math.Max(Max, precision);
            }
            catch (StepAttributeException)
            {
                // Of() throws the same again, for just the instances that depend on this context.
                areAllReadable = false;
            }
        }

        _isDefaultThroughout = areAllReadable && Min == Max;
    }

    /// <summary>No instance has a smaller precision.</summary>
    public double Min { get; } = Default;

    /// <summary>No instance has a larger precision.</summary>
    public double Max { get; } = Default;

    public static Precisions For(CheckedModel model) => model.Shared(subject => new Precisions(subject));

    /// <param name="instance">An instance in the core view.</param>
    public double Of(StepEntity instance)
    {
        if (_isDefaultThroughout)
        {
            return Default;
        }

        if (_common.Value is { } common)
        {
            return common.Outside.Contains(instance) ? Default : common.Precision;
        }

        StepEntity current = instance;
        for (int step = 0; step < MaxClimb; step++)
        {
            if (current is IfcRepresentation representation)
            {
                return OfContext(representation.ContextOfItems);
            }

            if (current.CountReferences() != 1)
            {
                break;
            }

            current = current.GetReferrers()[0];
        }

        return _ofShared.GetOrAdd(current, SearchReferrers);
    }

    /// <summary>Null if the representations differ in their precision, or if one cannot be read.</summary>
    private static CommonPrecision? FindCommon(StepModel model)
    {
        HashSet<IfcRepresentationContext> contexts = [];
        List<double> precisions;
        try
        {
            foreach (IfcRepresentation representation in model.All<IfcRepresentation>())
            {
                contexts.Add(representation.ContextOfItems);
            }

            precisions = [.. contexts.Select(OfContext).Distinct()];
        }
        catch (StepAttributeException)
        {
            // Of() throws the same again, for just the instances that depend on this representation.
            return null;
        }

        if (precisions.Count != 1)
        {
            return null;
        }

        NamedType representations = model.Schema.FindType(nameof(IfcRepresentation))!;
        return new CommonPrecision(precisions[0], model.AllUnreachableFrom(representations));
    }

    private static double OfContext(IfcRepresentationContext context)
    {
        // The schema allows no sub-context of a sub-context, so one step up is enough, and cannot run in a cycle.
        IfcRepresentationContext main = context is IfcGeometricRepresentationSubContext sub
            ? sub.ParentContext
            : context;
        if (main is not IfcGeometricRepresentationContext geometric || main is IfcGeometricRepresentationSubContext)
        {
            return Default;
        }

        double stated = geometric.Precision?.Value ?? Default;
        return stated > 0 && double.IsFinite(stated) ? stated : Default;
    }

    private double SearchReferrers(StepEntity start)
    {
        double largest = 0;
        HashSet<StepEntity> seen = [start];
        Stack<StepEntity> pending = new([start]);
        while (pending.Count > 0 && largest < Max)
        {
            StepEntity current = pending.Pop();
            if (current is IfcRepresentation representation)
            {
                largest = Math.Max(largest, OfContext(representation.ContextOfItems));
                continue;
            }

            foreach (StepEntity referrer in current.GetReferrers())
            {
                bool isNew = seen.Add(referrer);
                if (isNew)
                {
                    pending.Push(referrer);
                }
            }
        }

        return largest > 0 ? largest : Default;
    }

    /// <param name="Precision">That of every representation.</param>
    /// <param name="Outside">The instances that no representation leads to.</param>
    private sealed record CommonPrecision(double Precision, IReadOnlyList<StepEntity> Outside);
}
