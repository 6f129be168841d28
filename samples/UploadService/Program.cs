// A service that takes a model as a request's body. Try it with:
//   dotnet run --project samples/UploadService --urls http://127.0.0.1:5000
//   curl --data-binary @samples/QuickStart/house.ifc http://127.0.0.1:5000/validate
using System.Text.Json.Serialization;
using IfcCodegen;
using IfcCodegen.Buildings;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

const long MaxUploadBytes = 200_000_000;

// A small archive may unpack to much more than was uploaded, and a small file may ask for much work.
var readOptions = new StepReadOptions { MaxUnpackedBytes = MaxUploadBytes };
var meshOptions = new MeshOptions { Timeout = TimeSpan.FromMinutes(1) };

// The core schema reads any release in part, so it comes last.
StepSchema[] schemas = [
#if IFC_SCHEMA_IFC2X3
    IfcCodegen.Ifc2x3.Ifc2x3Schema.Instance,
#endif
#if IFC_SCHEMA_IFC4
    IfcCodegen.Ifc4.Ifc4Schema.Instance,
#endif
#if IFC_SCHEMA_IFC4X3_ADD2
    IfcCodegen.Ifc4x3.Ifc4x3Schema.Instance,
#endif
    CoreSchema.Instance];

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = MaxUploadBytes);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new JsonStringEnumConverter()));
WebApplication app = builder.Build();

app.MapPost("/validate", http => WithModel(http, model => Validate(http, model)));
app.MapPost("/mesh", http => WithModel(http, model => Mesh(http, model)));
app.MapPost("/storeys/{name}", http => WithModel(http, model => ExtractStorey(http, model)));
app.Run();

async Task WithModel(HttpContext http, Func<StepModel, Task> answer)
{
    try
    {
        using StepModel model = await StepModel.OpenAsync(http.Request.Body, readOptions, schemas, http.RequestAborted);
        if (model.IsCutShort)
        {
            await Refuse(http, "The file is cut short.");
            return;
        }

        await answer(model);
    }
    catch (Exception exception) when (exception is StepException or MeshLimitException && !http.Response.HasStarted)
    {
        await Refuse(http, exception.Message);
    }
}

Task Validate(HttpContext http, StepModel model)
{
    ValidationReport report = model.Validate(new ValidationOptions { CancellationToken = http.RequestAborted });
    return http.Response.WriteAsJsonAsync(report, http.RequestAborted);
}

Task Mesh(HttpContext http, StepModel model)
{
    http.Response.ContentType = "model/gltf-binary";
    return model.GetShapes(meshOptions, http.RequestAborted).WriteGlbAsync(http.Response.Body, http.RequestAborted);
}

async Task ExtractStorey(HttpContext http, StepModel model)
{
    string name = (string)http.GetRouteValue("name")!;
    IReadOnlyList<IfcBuildingStorey> storeys = model.View(CoreSchema.Instance).All<IfcBuildingStorey>();
    List<IfcBuildingStorey> named = [.. storeys.Where(storey => storey.Name?.Value == name)];
    if (named.Count == 0)
    {
        await Refuse(http, $"The model has no storey '{name}'.");
        return;
    }

    using StepModel floor = model.Extract(named);
    http.Response.ContentType = "application/x-step";
    await floor.SaveAsync(http.Response.Body, http.RequestAborted);
}

static Task Refuse(HttpContext http, string cause) =>
    Results.Problem(cause, statusCode: StatusCodes.Status422UnprocessableEntity).ExecuteAsync(http);
