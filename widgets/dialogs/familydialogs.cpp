#include "widgets/dialogs/familydialogs.h"

#include "widgets/common/showonce.h"
#include "widgets/dialogs/trimble4000/datums/datumsdialog.h"
#include "widgets/dialogs/trimble4000/frontpaneldialog.h"
#include "widgets/dialogs/trimble4000/survey/surveydialog.h"

namespace Binnacle {

const std::vector<FamilyDialog> &familyDialogs()
{
    static const std::vector<FamilyDialog> all{
        {"trimble4000", "survey", Trimble4000::SurveyDialog::tr("Survey…"),
         showOnce<Trimble4000::SurveyDialog>},
        {"trimble4000", "keypad", FrontPanelDialog::tr("Front panel…"), showOnce<FrontPanelDialog>},
        {"trimble4000", "datums", QObject::tr("Datums and zones…"),
         showOnce<Trimble4000::DatumsDialog>},
    };
    return all;
}

} // namespace Binnacle
