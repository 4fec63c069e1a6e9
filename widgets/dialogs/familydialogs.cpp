#include "widgets/dialogs/familydialogs.h"

#include "widgets/dialogs/trimble4000/frontpaneldialog.h"
#include "widgets/dialogs/trimble4000/surveydialog.h"
#include "widgets/dialogs/trimble4000datums/datumsdialog.h"

namespace Binnacle {

const std::vector<FamilyDialog> &familyDialogs()
{
    static const std::vector<FamilyDialog> all{
        {"trimble4000", "survey", SurveyDialog::tr("Survey…"), showOnce<SurveyDialog>},
        {"trimble4000", "keypad", FrontPanelDialog::tr("Front panel…"), showOnce<FrontPanelDialog>},
        {"trimble4000", "datums", QObject::tr("Datums and zones…"),
         showOnce<Trimble4000::DatumsDialog>},
    };
    return all;
}

} // namespace Binnacle
