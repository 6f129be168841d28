using System.Runtime.InteropServices;
using IfcCodegen.Checks;

namespace IfcCodegen.Cli.Output;

/// <summary>The names of the storeys of many findings, looked up once for each owner and on all cores.</summary>
internal sealed class FindingStoreys
{
    private const int OwnersInBatch = 1024;
    private const int NoOwner = -1;

    private readonly int[] _ownerOfFinding;
    private readonly List<Finding> _firstOfOwner = [];
    private readonly string?[] _storeyOfOwner;

    public FindingStoreys(StepModel model, IReadOnlyList<Finding> findings)
    {
        _ownerOfFinding = new int[findings.Count];
        NumberOwners(findings);
        _storeyOfOwner = new string?[_firstOfOwner.Count];
        int batchCount = (_firstOfOwner.Count + OwnersInBatch - 1) / OwnersInBatch;
        if (batchCount > 1)
        {
            Task[] batches = [.. Enumerable.Range(0, batchCount).Select(batch => Task.Run(() => Read(batch)))];
            Task.WhenAll(batches).GetAwaiter().GetResult();
        }
        else
        {
            Read(0);
        }

        void Read(int batch) => model.ReadTransiently(() => ReadBatch(batch * OwnersInBatch));
    }

    public string? Of(int finding) =>
        _ownerOfFinding[finding] == NoOwner ? null : _storeyOfOwner[_ownerOfFinding[finding]];

    private void NumberOwners(IReadOnlyList<Finding> findings)
    {
        var numbers = new Dictionary<long, int>(findings.Count);
        for (int i = 0; i < findings.Count; i++)
        {
            if (findings[i].Owner is not { } owner)
            {
                _ownerOfFinding[i] = NoOwner;
                continue;
            }

            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(
                numbers,
                owner.InstanceId,
                out bool isKnown
            );
            if (!isKnown)
            {
                number = _firstOfOwner.Count;
                _firstOfOwner.Add(findings[i]);
            }

            _ownerOfFinding[i] = number;
        }
    }

    private void ReadBatch(int first)
    {
        StepEntity? lastStorey = null;
        string? name = null;
        int end = Math.Min(first + OwnersInBatch, _firstOfOwner.Count);
        for (int owner = first; owner < end; owner++)
        {
            StepEntity? storey = _firstOfOwner[owner].GetStorey<StepEntity>();
            if (storey != lastStorey)
            {
                StepValue value = storey?.GetValue("Name") ?? default;
                name = value.Kind == StepValueKind.String ? value.AsString() : null;
                lastStorey = storey;
            }

            _storeyOfOwner[owner] = name;
        }
    }
}
