using IfcCodegen.Checks;

namespace IfcCodegen.Cli.Output;

/// <summary>The names of findings' storeys, looked up once for each owner. It serves one thread at a time.</summary>
internal sealed class FindingStoreys
{
    private readonly Dictionary<long, string?> _nameByOwner = [];
    private StepEntity? _lastStorey;
    private string? _lastName;

    /// <summary>It takes the finding's owner from the caller, because each reading of that may make an object.</summary>
    public string? Of(Finding finding, FindingOwner? owner)
    {
        if (owner is null)
        {
            return null;
        }

        if (!_nameByOwner.TryGetValue(owner.InstanceId, out string? name))
        {
            name = NameOf(finding.GetStorey<StepEntity>());
            _nameByOwner.Add(owner.InstanceId, name);
        }

        return name;
    }

    private string? NameOf(StepEntity? storey)
    {
        if (storey != _lastStorey)
        {
            StepValue value = storey?.GetValue("Name") ?? default;
            _lastName = value.Kind == StepValueKind.String ? value.AsString() : null;
            _lastStorey = storey;
        }

        return _lastName;
    }
}
