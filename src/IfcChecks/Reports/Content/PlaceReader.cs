using IfcCodegen.Buildings;
using IfcCodegen.Checks.Reports.Scenes;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Reports.Content;

/// <summary>Takes from an open model what the reports show of its findings' records, owners and storeys.</summary>
internal sealed class PlaceReader(StepModel model, CancellationToken cancellation)
{
    private const int MaxNameLength = 255;

    // One huge record may have a finding for each of its elements, and one owner thousands of faulty records.
    private readonly Dictionary<long, RecordExcerpt> _records = [];
    private readonly Dictionary<long, Place> _places = [];
    private readonly Dictionary<IfcBuildingStorey, string> _storeys = [];

    public RecordExcerpt? RecordOf(StepEntity? instance)
    {
        cancellation.ThrowIfCancellationRequested();
        if (instance is null)
        {
            return null;
        }

        if (!_records.TryGetValue(instance.InstanceId, out RecordExcerpt? record))
        {
            record = RecordExcerpt.Of(instance);
            _records.Add(instance.InstanceId, record);
        }

        return record;
    }

    public Place? PlaceOf(FindingOwner? owner)
    {
        if (owner is null)
        {
            return null;
        }

        if (!_places.TryGetValue(owner.InstanceId, out Place? place))
        {
            place = ReadPlace(owner);
            _places.Add(owner.InstanceId, place);
        }

        return place;
    }

    /// <summary>Call it after the last <see cref="PlaceOf"/>, since faulty elements keep their detail.</summary>
    public Scene ReadScene(int maxTriangles)
    {
        HashSet<long> faulty = [.. _places.Values.SelectMany(place => place.ShapeIds)];
        return SceneBuilder.Build(model, faulty, maxTriangles, Describe, cancellation);
    }

    /// <summary>The names of the storeys that were met, from the lowest.</summary>
    public string[] StoreysUpwards() =>
        [.. _storeys.OrderBy(storey => ElevationOf(storey.Key)).Select(storey => storey.Value).Distinct()];

    public string? ProjectId() => model.GetProject() is { } project ? TextOf(project, nameof(IfcRoot.GlobalId)) : null;

    private static string? TextOf(StepEntity instance, string attribute)
    {
        bool hasAttribute = instance.EntityType.IsKnown && instance.EntityType.FindAttribute(attribute) is not null;
        StepValue value = hasAttribute ? instance.GetValue(attribute) : default;
        return value.Kind == StepValueKind.String ? Phrases.Shortened(value.AsString(), MaxNameLength) : null;
    }

    private static double ElevationOf(IfcBuildingStorey storey)
    {
        StepValue value = storey.GetValue(nameof(IfcBuildingStorey.Elevation));
        return value.Kind == StepValueKind.Real ? value.AsReal() : 0;
    }

    private Place ReadPlace(FindingOwner owner)
    {
        StepEntity instance = model.Find(owner.InstanceId)
            ?? throw new ArgumentException($"The model has no {owner}, so these are not its findings.");
        IfcProduct[] products = [.. Belonging.ProductsOf(instance).Distinct()];
        List<string> globalIds = [];
        List<long> shapeIds = [];
        foreach (IfcProduct product in products)
        {
            if (TextOf(product, nameof(IfcRoot.GlobalId)) is { } globalId)
            {
                globalIds.Add(globalId);
            }

            shapeIds.Add(product.InstanceId);
            if (product is IfcElement { IsDecomposedBy.Count: > 0 })
            {
                IEnumerable<IfcElement> parts = product.GetContents<IfcElement>();
                shapeIds.AddRange(parts.Where(part => part is not IfcFeatureElement).Select(part => part.InstanceId));
            }
        }

        return new Place(owner, NameOf(Belonging.StoreyOf(instance)), globalIds, shapeIds);
    }

    private ElementLabel Describe(StepEntity product)
    {
        string globalId = TextOf(product, nameof(IfcRoot.GlobalId)) ?? "no GlobalId";
        string? name = TextOf(product, nameof(IfcRoot.Name));
        var owner = new FindingOwner(product.InstanceId, product.EntityName, globalId, name);
        return new ElementLabel(owner.ToString(), NameOf(product.GetStorey()));
    }

    private string? NameOf(IfcBuildingStorey? storey)
    {
        if (storey is null)
        {
            return null;
        }

        if (!_storeys.TryGetValue(storey, out string? name))
        {
            name = TextOf(storey, nameof(IfcRoot.Name));
            if (string.IsNullOrWhiteSpace(name))
            {
                name = FormattableString.Invariant($"#{storey.InstanceId}");
            }

            _storeys.Add(storey, name);
        }

        return name;
    }
}
