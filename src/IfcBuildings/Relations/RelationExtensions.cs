using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// What an object of any release is related to. Each call gives the answers that are a <c>T</c>: a class or SELECT of
/// the caller's release or of the core, or <see cref="StepEntity"/> for all. Each throws an
/// <see cref="ArgumentException"/> for an instance that is in no model. Broken records are left out, and listed by
/// <see cref="QueryProblems.GetQueryProblems"/>.
/// </summary>
public static class RelationExtensions
{
    /// <summary>The storey that an object lies in, also through a space, its whole or its host, or null.</summary>
    public static T? GetStorey<T>(this StepEntity element)
        where T : class => Answers.One<T>(element.GetStorey(), element);

    /// <summary>
    /// The nearest place above an object that is a <typeparamref name="T"/>: its space, or its building.
    /// </summary>
    public static T? GetContainer<T>(this StepEntity element)
        where T : class
    {
        IEnumerable<IfcSpatialElement> places = Hierarchy.Above(element.InCore()).OfType<IfcSpatialElement>();
        return places.Select(place => Answers.One<T>(place, element)).FirstOrDefault(place => place is not null);
    }

    /// <summary>
    /// All that lies in a place at any depth: its spaces, its elements, and their parts and openings.
    /// </summary>
    public static IReadOnlyList<T> GetContents<T>(this StepEntity place)
        where T : class
    {
        if (place.InCore() is not IfcObjectDefinition root)
        {
            return [];
        }

        List<IfcObjectDefinition> found = [root];
        HashSet<IfcObjectDefinition> seen = [root];
        for (int i = 0; i < found.Count; i++)
        {
            // A door fills an opening of one storey's wall, and may yet be contained in another.
            IfcObjectDefinition parent = found[i];
            foreach (IfcObjectDefinition child in Below(parent))
            {
                if (!seen.Contains(child) && Hierarchy.ParentOf(child) == parent)
                {
                    seen.Add(child);
                    found.Add(child);
                }
            }
        }

        return Answers.Each<T>(found.Skip(1), place);
    }

    /// <summary>The type of an occurrence, such as its IfcWallType, or null.</summary>
    public static T? GetTypeObject<T>(this StepEntity element)
        where T : class => Answers.One<T>(Hierarchy.TypeOf(element.InCore()), element);

    /// <summary>The occurrences of a type.</summary>
    public static IReadOnlyList<T> GetOccurrences<T>(this StepEntity type)
        where T : class
    {
        IReadOnlyList<IfcRelDefinesByType> typings = (type.InCore() as IfcTypeObject)?.Types ?? [];
        return Answers.Each<T>(typings.ReadLists(static typing => typing.RelatedObjects), type);
    }

    /// <summary>What an object is a part of or is nested in, or the element of a port, or null.</summary>
    public static T? GetWhole<T>(this StepEntity part)
        where T : class =>
        part.InCore() is IfcObjectDefinition child ? Answers.One<T>(Hierarchy.WholeOf(child), part) : null;

    /// <summary>The direct parts of an object: those aggregated into it, those nested in it, and its ports.</summary>
    public static IReadOnlyList<T> GetParts<T>(this StepEntity whole)
        where T : class => whole.InCore() is IfcObjectDefinition parent ? Answers.Each<T>(PartsOf(parent), whole) : [];

    /// <summary>The openings and recesses in an element.</summary>
    public static IReadOnlyList<T> GetOpenings<T>(this StepEntity element)
        where T : class => Answers.Each<T>(OpeningsOf(element.InCore()), element);

    /// <summary>The doors, windows and other elements that fill an opening, or any opening of an element.</summary>
    public static IReadOnlyList<T> GetFillings<T>(this StepEntity element)
        where T : class
    {
        StepEntity core = element.InCore();
        return Answers.Each<T>(OpeningsOf(core).Prepend(core).SelectMany(FillingsOf), element);
    }

    /// <summary>The opening that a door or window fills, or null.</summary>
    public static T? GetFilledOpening<T>(this StepEntity filling)
        where T : class => Answers.One<T>(FilledOpeningOf(filling.InCore()), filling);

    /// <summary>The element that a door, window, opening or other feature is in or on, or null.</summary>
    public static T? GetHost<T>(this StepEntity element)
        where T : class
    {
        StepEntity core = element.InCore();
        IfcElement? feature = FilledOpeningOf(core) ?? core as IfcElement;
        return feature is null ? null : Answers.One<T>(Hierarchy.HostOf(feature), element);
    }

    /// <summary>
    /// The groups that an object is assigned to. Systems and zones are groups: <c>GetGroups&lt;IfcSystem&gt;()</c>.
    /// </summary>
    public static IReadOnlyList<T> GetGroups<T>(this StepEntity member)
        where T : class
    {
        IReadOnlyList<IfcRelAssigns> assignments = (member.InCore() as IfcObjectDefinition)?.HasAssignments ?? [];
        IEnumerable<IfcRelAssignsToGroup> groupings = assignments.OfType<IfcRelAssignsToGroup>();
        return Answers.Each<T>(groupings.ReadEach(static grouping => grouping.RelatingGroup), member);
    }

    /// <summary>The direct members of a group, system or zone.</summary>
    public static IReadOnlyList<T> GetMembers<T>(this StepEntity group)
        where T : class
    {
        IReadOnlyList<IfcRelAssignsToGroup> groupings = (group.InCore() as IfcGroup)?.IsGroupedBy ?? [];
        return Answers.Each<T>(groupings.ReadLists(static grouping => grouping.RelatedObjects), group);
    }

    private static List<IfcObjectDefinition> Below(IfcObjectDefinition parent)
    {
        List<IfcObjectDefinition> children = [.. Hierarchy.ContentsOf(parent), .. PartsOf(parent)];
        if (parent is IfcElement element)
        {
            children.AddRange(OpeningsOf(element));
            children.AddRange(FillingsOf(element));
            children.AddRange(element.HasProjections.ReadEach(static relation => relation.RelatedFeatureElement));
            children.AddRange(element.HasSurfaceFeatures.ReadLists(static relation => relation.RelatedSurfaceFeatures));
        }

        return children;
    }

    private static List<IfcObjectDefinition> PartsOf(IfcObjectDefinition whole)
    {
        IReadOnlyList<IfcRelConnectsPortToElement> ports = (whole as IfcElement)?.HasPorts ?? [];
        return
        [
            .. Hierarchy.AggregatedPartsOf(whole),
            .. whole.IsNestedBy.ReadLists(static nesting => nesting.RelatedObjects),
            .. ports.ReadEach(static connection => connection.RelatingPort),
        ];
    }

    private static IEnumerable<IfcElement> OpeningsOf(StepEntity element) =>
        element is IfcElement host ? host.HasOpenings.ReadEach(static voiding => voiding.RelatedOpeningElement) : [];

    private static IEnumerable<IfcElement> FillingsOf(StepEntity element) =>
        element is IfcOpeningElement opening
            ? opening.HasFillings.ReadEach(static filling => filling.RelatedBuildingElement)
            : [];

    private static IfcOpeningElement? FilledOpeningOf(StepEntity element) =>
        (element as IfcElement)?.FillsVoids.ReadFirst(static filling => filling.RelatingOpeningElement);
}
