import { GraduationCap } from 'lucide-react';
import { flushSync } from 'react-dom';
import { actions } from '../actions/actions';
import { focusRegion } from '../shell/regions';
import { overlays, showSidebarView, sidebarViews, statusItems } from '../shell/slots';
import { isSessionReady } from '../store/session';
import { LessonsView } from './lessons-view';
import { LESSONS_VIEW, openLessonSummary, showContents, useLessons } from './store';
import { checkExercise } from './study';
import { Tour, TourOffer, startTour } from './tour';
import { exportHandIn } from './transfer';
import './lessons.css';
import './tour.css';

const show = (): void => showSidebarView(LESSONS_VIEW);

function goToLessons(): void {
  flushSync(show);
  focusRegion('.sidebar [data-region]');
}

actions.add(
  { id: 'learn.lessons', title: 'Lessons', menus: { Learn: 100 }, run: goToLessons },
  {
    id: 'learn.check',
    title: 'Check Exercise',
    keys: 'Mod+Alt+Enter',
    menus: { Learn: 110 },
    enabled: () => isSessionReady() && openLessonSummary()?.started === true && !useLessons.getState().checking,
    run: () => (show(), checkExercise()),
  },
  { id: 'learn.handIn', title: 'Export Hand-in…', menus: { Learn: 200 }, enabled: isSessionReady, run: exportHandIn },
  {
    id: 'learn.courses',
    title: 'All Lessons and Other Courses',
    menus: { Learn: 210 },
    enabled: isSessionReady,
    run: () => showContents().then(goToLessons),
  },
  { id: 'learn.tour', title: 'One-Minute Tour', menus: { Learn: 300 }, run: startTour },
);

sidebarViews.add({
  id: LESSONS_VIEW,
  order: 11,
  title: 'Lessons',
  icon: GraduationCap,
  wide: true,
  component: LessonsView,
});
statusItems.add({ id: 'tour-offer', order: 100, component: TourOffer });
overlays.add({ id: 'tour', order: 50, component: Tour });
