using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>The GlobalIds and the time of a model that has been made repeatable.</summary>
internal sealed class Stamps(string seed, DateTimeOffset time)
{
    private const int GuidBytes = 16;

    /// <summary>The key is the core view, which all views of a model lead to.</summary>
    private static readonly ConditionalWeakTable<StepModel, Stamps> ByModel = new();

    private long _issued;

    private DateTimeOffset Time => time;

    public static void Fix(StepModel model, string seed, DateTimeOffset time)
    {
        StepModel core = model.View(CoreSchema.Instance);
        ByModel.Remove(core);
        ByModel.Add(core, new Stamps(seed, time));
    }

    public static DateTimeOffset TimeOf(StepModel model) => Of(model)?.Time ?? DateTimeOffset.UtcNow;

    public static string GlobalIdFor(StepModel model)
    {
        Stamps? stamps = Of(model);
        if (stamps is null)
        {
            return IfcGuid.New();
        }

        // An opened file may have been written with the same seed.
        string globalId = stamps.Next();
        while (model.FindAllByGlobalId(globalId).Count > 0)
        {
            globalId = stamps.Next();
        }

        return globalId;
    }

    private static Stamps? Of(StepModel model) =>
        ByModel.TryGetValue(model.View(CoreSchema.Instance), out Stamps? stamps) ? stamps : null;

    private string Next()
    {
        _issued++;
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{_issued}:{seed}")));

        // RFC 9562 gives version 8 to UUIDs that are derived from SHA-256. These are its version and variant bits.
        hash[6] = (byte)((hash[6] & 0x0F) | 0x80);
        hash[8] = (byte)((hash[8] & 0x3F) | 0x80);
        return IfcGuid.FromGuid(Guid.ParseExact(Convert.ToHexString(hash, 0, GuidBytes), "N"));
    }
}
